package learn

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/codec"
)

const (
	// mostFlips is how many differences from the encoded text still count as damage to it, not as other bits.
	mostFlips = 64
	// mostSpelt is the longest tape whose flipped form goes into the link whole. Longer ones list their flips.
	mostSpelt = 8192
)

// received is the bits that the decoder gets: the encoded text, perhaps damaged, or the learner's own.
type received struct {
	tape  *coding.Tape
	typed string
	// flips and damages compare the bits with the encoded text, if they are close to it.
	flips   []int
	damages []coding.Damage

	problem, notice string
}

func receive(setup lesson.Setup) (received, error) {
	sent := setup.Run.Tape
	r := received{tape: sent, typed: setup.Link.Get(bitsKey)}
	bits := sent.Bits
	switch {
	case strings.TrimSpace(r.typed) != "":
		bits, r.problem = readBits(r.typed)
	case setup.Link.Get(flipKey) != "":
		bits, r.notice = flipped(bits, setup.Link.Get(flipKey))
		if r.notice != "" {
			return r, nil
		}
	default:
		return r, nil
	}
	var err error
	r.tape, err = coding.ScanTo(setup.Run.EndSymbol(), sent.Tree, bits, setup.Pace)
	if err != nil {
		return r, err
	}
	r.flips, _ = coding.Differences(sent.Bits, bits, mostFlips)
	r.damages, err = coding.Damages(sent, r.tape, r.flips, setup.Pace)
	return r, err
}

const bitsAdvice = " Use only 0, 1 and spaces; decoding stops before it."

// readBits reads typed bits up to the first character that is no bit, and says what that is.
func readBits(typed string) (codec.Bits, string) {
	if isHex(typed) {
		return readHex(typed)
	}
	bits, err := codec.ParseBits(typed)
	var syntax *codec.SyntaxError
	if !errors.As(err, &syntax) {
		return bits, ""
	}
	bits, _ = codec.ParseBits(string([]rune(typed)[:syntax.Offset]))
	return bits, view.Sentence("Character {} of your bits, “{}”, is not a bit."+bitsAdvice,
		syntax.Offset+1, source.Label(string(syntax.Char)))
}

// flipped flips the bits in a list such as "9,120", counted from 1.
func flipped(bits codec.Bits, list string) (codec.Bits, string) {
	data, items := bits.Bytes(), strings.Split(list, ",")
	for _, item := range items {
		n, err := strconv.Atoi(item)
		if err != nil || n < 1 || n > bits.Len() {
			return bits, "The link flips a bit that this text does not have, so no bit is flipped."
		}
		data[(n-1)/8] ^= 0x80 >> ((n - 1) % 8)
	}
	return codec.PackedBits(data, bits.Len()), ""
}

// damaged reports whether the symbol at a place in the output lies in a damaged stretch.
func (r received) damaged(index int) bool {
	return slices.ContainsFunc(r.damages, func(d coding.Damage) bool { return d.Read <= index && index < d.Read+d.Wrong })
}

func (d decode) Act(a action.Action, _ lesson.Moment) lesson.Reaction {
	bit, err := strconv.Atoi(a.Arg)
	if a.Name != flipBit || err != nil || bit < 0 || bit >= d.tape.Bits.Len() {
		return lesson.Reaction{}
	}
	if strings.TrimSpace(d.typed) != "" && (len(d.flips) != 1 || d.flips[0] != bit) {
		return lesson.Reaction{Set: link.Of(bitsKey, flipTyped(d.typed, bit))}
	}
	bits := d.tape.Bits.Flip(bit)
	flips, _ := coding.Differences(d.Tape.Bits, bits, bits.Len())
	if len(flips) > 0 && bits.Len() <= mostSpelt {
		return lesson.Reaction{Set: link.Of(bitsKey, bits.String(), flipKey, "")}
	}
	list := make([]string, len(flips))
	for i, flip := range flips {
		list[i] = strconv.Itoa(flip + 1)
	}
	return lesson.Reaction{Set: link.Of(bitsKey, "", flipKey, strings.Join(list, ","))}
}

// flipTyped flips one bit of typed text, and keeps the spaces and whatever else is in it.
func flipTyped(typed string, bit int) string {
	if isHex(typed) {
		return flipHex(typed, bit)
	}
	text := []byte(typed)
	for i, c := range text {
		if c != '0' && c != '1' {
			continue
		}
		bit--
		if bit < 0 {
			text[i] ^= '0' ^ '1'
			break
		}
	}
	return string(text)
}
