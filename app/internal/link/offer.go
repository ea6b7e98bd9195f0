package link

// An Offer is a button that sets link keys: another way to read the input, or the way on from a last step.
type Offer struct {
	Title string
	Keys  Link
}
