// Package codec builds Huffman codes and uses them, in steps small enough to
// watch.
//
// A [Counter] turns a message into symbols and their weights. [Build] turns
// weights into a [Tree], or a [Builder] does so one merge at a time.
// [Tree.Encode] turns symbols into [Bits] and [Tree.Decode] turns them back, or
// a [Walker] does so one bit at a time.
//
// For speed on bytes there are [CountBytes], [Encoder.AppendBytes] and
// [Table.DecodeBytes]. A [Table] decodes a whole code with one lookup.
//
// A symbol is a number from 0 to σ-1, where σ is the count of distinct symbols.
// Weights are exact and codes may have any length.
//
// # Errors and panics
//
// Bad data gives an error that says where and why. A mistake in the calling
// program panics, and each function names the mistakes that are its own. These
// are common to all of them, here and in the packages below:
//
//   - a node id, symbol, index or pattern that is out of range, as with a slice;
//   - a bit other than 0 or 1;
//   - a nil pointer, unless the function allows one;
//   - the zero value of a type that has a constructor, such as a [Tree].
package codec
