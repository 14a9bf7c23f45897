// Package released holds the tests that exported Go names and saved files keep working from release to release.
// They compare with records that each release made of itself, by "make release". Package cli does so for the flags.
package released
