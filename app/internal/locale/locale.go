// Package locale is imported for its effect: it has Fyne speak English, as the rest of the program does.
// Fyne would otherwise log errors for any locale that it cannot parse, such as C.UTF-8 or sr_RS@latin, and it does so
// while it is initialised, even under a command that opens no window.
//
// Go initialises the packages that are ready in the order of their paths. This one must import only os,
// so that it comes before unicode, which Fyne needs.
package locale

import "os"

func init() { os.Setenv("LANGUAGE", "en") }
