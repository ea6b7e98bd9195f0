package limit

import (
	"fmt"
	"math"
	"math/rand"
	"strconv"
	"strings"
	"testing"

	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson/lessontest"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/codec"
)

// cheapest tries all lengths up to limit whose shares fit the room, which is counted in shares of the longest code.
func cheapest(weights []int, limit, room int) int {
	if len(weights) == 0 {
		return 0
	}
	best := math.MaxInt32
	for bits := 1; bits <= limit; bits++ {
		left := room - 1<<(limit-bits)
		if left >= 0 {
			best = min(best, bits*weights[0]+cheapest(weights[1:], limit, left))
		}
	}
	return best
}

func TestClaimsAgainstBruteForce(t *testing.T) {
	random := rand.New(rand.NewSource(1))
	checked := 0
	for range 150 {
		weights := make([]int, 4+random.Intn(4))
		table := ""
		for i := range weights {
			weights[i] = 1 + random.Intn(1<<random.Intn(7))
			table += fmt.Sprintf("%c %d\n", 'a'+i, weights[i])
		}
		run := lessontest.TableRun(table, "")
		for limit := run.FixedLength(); limit < run.Tree.Longest(); limit++ {
			s := lessontest.OpenRun(t, Stage, run, limitKey, strconv.Itoa(limit)).Scene.(*scene)
			want := strconv.Itoa(cheapest(weights, limit, 1<<limit))
			if s.limited.TotalBits().String() != want || s.rows[limit-1].cost.String() != want {
				t.Fatalf("%v within %d: the cost is %v, want %s", weights, limit, s.limited.TotalBits(), want)
			}
			checkRows(t, s)
			checked++
		}
	}
	if checked < 100 {
		t.Errorf("only %d limits were binding", checked)
	}
}

// checkRows checks that package n holds pair n of the row before, and that the symbols taken are those with that bit.
func checkRows(t *testing.T, s *scene) {
	t.Helper()
	for bit := 1; bit <= s.limit; bit++ {
		row, pair := s.rowOf(bit), 0
		if s.taken[row] == 0 {
			t.Fatalf("%v: there is no package to open for bit %d", s.Weights, bit)
		}
		for place, item := range s.rows[row].start {
			if item.Symbol != codec.None {
				if (place < s.taken[row]) != (s.limited.Depth(item.Symbol) >= bit) {
					t.Fatalf("%v: bit %d of symbol %d is wrongly shown", s.Weights, bit, item.Symbol)
				}
				continue
			}
			before := s.rows[row-1].start
			if before[2*pair].Weight.Add(before[2*pair+1].Weight).Cmp(item.Weight) != 0 {
				t.Fatalf("%v: package %d of bit %d is tied to the wrong pair", s.Weights, pair, bit)
			}
			pair++
		}
	}
}

func TestTheOpeningShowsEachPartAndAPrice(t *testing.T) {
	p := lessontest.Open(t, Stage, Stage.Opening(link.Of()).Get(key.Text))
	for step, want := range []string{
		"over the limit of 3", "fill it exactly", "4 rooms must be freed", "frees 1/8",
		"2 packages, lightest first: P (1) and N (1) make 2", "3 packages",
		"takes 8 of them. Take the lightest: 5 symbols and 3 packages",
		"6 items of bit 2: 5 symbols and 1 package", "2 items of bit 3: 2 symbols and no packages",
		"28 bits: 1 bit more than Huffman's 27",
	} {
		said := lessontest.Text(p.At(step).Say)
		if !strings.Contains(said, want) {
			t.Errorf("step %d: %q lacks %q", step, said, want)
		}
	}
}

func TestALimitWithoutAPriceOffersOneThatHas(t *testing.T) {
	for _, c := range []struct{ text, limit, want string }{
		{"a", "", "Try a text"},
		{"ab", "", "Try a text"},
		{"ABRACADABRA", "3", "Try a text"},
		{katajainen, "4", "Try a limit of 3"},
		{katajainen, "9", "Try a limit of 3"},
	} {
		why := lessontest.Text(lessontest.Open(t, Stage, c.text, limitKey, c.limit).End().Why)
		if !strings.Contains(why, c.want) {
			t.Errorf("%s within %q: %q lacks %q", c.text, c.limit, why, c.want)
		}
	}
}

func TestTheLargestAlphabet(t *testing.T) {
	var table strings.Builder
	for i := range 200_000 {
		fmt.Fprintf(&table, "s%d %d\n", i, 1+i%1000)
	}
	lessontest.OpenRun(t, Stage, lessontest.TableRun(table.String(), "")).Phone().Walk()
}
