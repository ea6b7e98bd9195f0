// Package must shortens the set-up of tests.
package must

// Get returns a value, or panics with the error that came with it.
func Get[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
