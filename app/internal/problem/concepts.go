package problem

import "huffman-tutor/app/internal/link"

// A concept is a question with one right answer and three wrong ones.
type concept struct {
	question, answer, reason string
	wrong                    [3]Choice
	// example is a link to an animation of the matter, and tells the concept from the others in stored progress.
	example string
}

func (p *Problem) askConcept(c concept, r *random) {
	p.Question, p.Reason, p.Worked = c.question, c.reason, link.Parse(c.example+"&step=0")
	choices := append([]Choice{{Text: c.answer}}, c.wrong[:]...)
	for place, i := range r.shuffled(len(choices)) {
		p.Choices = append(p.Choices, choices[i])
		if i == 0 {
			p.Answer = Letter(place)
		}
	}
}

var concepts = []concept{
	{"Why is it safe to merge the two lightest symbols first?", "Some optimal tree has them as deepest siblings",
		"Swapping them into the deepest two sibling places never adds bits. " +
			"What is left is the same problem, one symbol smaller.", [3]Choice{
			{"A greedy choice is optimal in any problem",
				"Greed often fails: paying 6 with coins of 4, 3 and 1, it uses three coins where two will do."},
			{"It keeps the two halves of the tree balanced",
				"Huffman trees can be very lopsided: the counts 1, 2, 4 and 8 give a chain."},
			{"Later merges can undo it if it was wrong", "No merge is ever undone."},
		}, "text=ABRACADABRA&stage=build"},
	{"No code is the start of another (prefix-free). What does that buy?",
		"A symbol is known as soon as its last bit is read",
		"Once the bits match a code they cannot be the start of a longer one, so no separators are needed.", [3]Choice{
			{"A flipped bit is always detected", "A flipped bit often just decodes to other symbols."},
			{"The coded text is as short as it can be", "A fixed-length code is prefix-free too, and often longer."},
			{"Decoding can start at any bit of the text", "Starting inside a code can give wrong symbols."},
		}, "text=ABRACADABRA&stage=decode"},
	{"With a binary heap, how long does it take to build the tree for n counted symbols?", "O(n log n)",
		"There are n − 1 merges, and each takes two trees from the heap and puts one back in O(log n).", [3]Choice{
			{"O(n)", "That takes counts that are already sorted, and two plain queues in place of the heap."},
			{"O(log n)", "That is one heap operation, and each of the n − 1 merges needs three."},
			{"Θ(n²)",
				"That is the cost of scanning a list for the lightest trees at every merge, which the heap avoids."},
		}, "text=ABRACADABRA&stage=build&heap=1"},
	{"Five symbols have equal counts. How long are their Huffman codes?", "Three have 2 bits and two have 3",
		"Equal counts give equal lengths only if the number of symbols is a power of two. " +
			"Otherwise the lengths differ by one.", [3]Choice{
			{"All five have 3 bits",
				"That leaves three of the eight 3-bit codes unused, so some codes can be shorter."},
			{"All five have 2 bits", "There are only four codes of 2 bits."},
			{"They have 1, 2, 3, 4 and 4 bits", "That adds up to 14 bits, and a more even tree needs only 12."},
		}, "text=ABCDE&stage=build"},
	{"Besides the bits, what does a decoder need?", "The code, and where the bits end",
		"The code may be sent or agreed beforehand. " +
			"Padding can spell a code, so the end must be marked or counted.", [3]Choice{
			{"Nothing: the bits reveal the tree", "The same bits mean different texts under different codes."},
			{"The exact count of every symbol",
				"Counts are one way to rebuild the code, but the code itself is enough."},
			{"A separator after every code", "No code starts another, so the decoder finds each end by itself."},
		}, "text=BANANA&stage=decode"},
	{"Two students break ties differently. What must their Huffman codes share?",
		"The total number of bits for the text",
		"Every run of the algorithm is optimal, so the totals agree even where the trees do not.", [3]Choice{
			{"The length of each symbol's code",
				"The counts 1, 1, 2 and 2 allow the lengths 2, 2, 2, 2 and also 3, 3, 2, 1."},
			{"The length of the longest code", "With the counts 1, 1, 2 and 2 the longest code may have 2 bits or 3."},
			{"Nothing: only one of them is optimal", "Every way of breaking ties gives an optimal code."},
		}, "text=ABCCDD&stage=build"},
	{"How long can a Huffman code for one of 8 symbols be, at most?", "7 bits",
		"Each of the 7 merges adds at most one bit to a code. " +
			"Counts that keep doubling put the lightest symbol in all of them.", [3]Choice{
			{"3 bits", "That is a balanced tree. Uneven counts push rare symbols deeper."},
			{"4 bits", "Counts that keep doubling make a chain, which goes deeper."},
			{"8 bits", "A code gains at most one bit a merge, and 8 symbols take only 7 merges."},
		}, "table=A+1%0AB+2%0AC+4%0AD+8%0AE+16%0AF+32%0AG+64%0AH+128&stage=build"},
	{"A text is 99% A and 1% B. How many bits a symbol does its Huffman code average?", "Exactly 1",
		"Two symbols get the codes 0 and 1 whatever their counts. " +
			"To do better, code several symbols at a time.", [3]Choice{
			{"About 0.08", "That is the entropy. A code cannot be shorter than one whole bit."},
			{"About 0.5", "Every symbol in the text costs at least one whole bit."},
			{"About 1.01", "B needs no second bit: with two symbols, 0 and 1 are enough."},
		}, "table=A+99%0AB+1&stage=codes"},
	{"For two or more symbols with entropy H, what holds for the average length L of a Huffman code?", "H ≤ L < H + 1",
		"No prefix-free code beats the entropy, and whole-bit lengths lose less than one bit a symbol.", [3]Choice{
			{"L = H, always", "That holds only if every probability is a power of ½."},
			{"L < H", "No prefix-free code averages less than the entropy."},
			{"L > H, always", "The probabilities ½, ¼ and ¼ give L = H = 1.5."},
		}, "text=AABC&stage=codes"},
	{"Why can Huffman coding make a short text larger?", "The code table has to be sent as well",
		"The table costs bits too, and a short text may not save enough to pay for it.", [3]Choice{
			{"The algorithm is only optimal for long texts",
				"For any counts, no prefix-free code for single symbols takes fewer bits."},
			{"Separators go between the codes", "A prefix-free code needs no separators."},
			{"Ties may be broken the wrong way", "Every way of breaking ties gives the same total."},
		}, "text=QUIZ&stage=encode"},
	{"Which of these formats does not use Huffman coding?", "GIF",
		"GIF uses LZW, which gives numbers to repeated strings.", [3]Choice{
			{"PNG", "PNG compresses with DEFLATE, which uses Huffman codes."},
			{"JPEG", "Ordinary JPEG files store their coefficients in Huffman codes."},
			{"gzip", "gzip compresses with DEFLATE, which uses Huffman codes."},
		}, "text=MISSISSIPPI&stage=encode"},
}
