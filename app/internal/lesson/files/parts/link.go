package parts

import "strconv"

// A Notice tells the learner what in a link could not be followed. It is empty if all could.
type Notice string

// Number reads the value of a link key, which names a what. If the value is not a number
// from least to most, Number returns usual, and gives notice unless the value is empty.
func (n *Notice) Number(value string, least, most, usual int, what string) int {
	number, err := strconv.Atoi(value)
	if err == nil && least <= number && number <= most {
		return number
	}
	if value != "" {
		*n = Notice("The link names a " + what + " that this file does not have, so another is shown.")
	}
	return usual
}
