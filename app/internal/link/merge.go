package link

// Empty reports whether l has no keys.
func (l Link) Empty() bool { return len(l.pairs) == 0 }

// Merged returns l with every key of other set to its value there.
func (l Link) Merged(other Link) Link {
	for _, p := range other.pairs {
		l = l.With(p.key, p.value)
	}
	return l
}

// Changed is Merged, except that an empty value removes its key.
func (l Link) Changed(changes Link) Link {
	for _, p := range changes.pairs {
		if p.value == "" {
			l = l.Without(p.key)
		} else {
			l = l.With(p.key, p.value)
		}
	}
	return l
}

// HasAny reports whether any of the keys is present.
func (l Link) HasAny(keys ...string) bool {
	for _, key := range keys {
		if l.Has(key) {
			return true
		}
	}
	return false
}

// Differs reports whether two links disagree on any of the keys.
func (l Link) Differs(other Link, keys ...string) bool {
	return !l.Only(keys...).Equal(other.Only(keys...))
}
