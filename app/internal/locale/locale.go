// Package locale is imported for its effect: it gives Fyne a language where the locale, such as C.UTF-8, names none.
// Fyne would otherwise log an error while it is initialised, even under a command that opens no window.
//
// Go initialises the packages that are ready in the order of their paths. This one must import only os,
// so that it comes before unicode, which Fyne needs.
package locale

import "os"

func init() {
	for _, name := range []string{"LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"} {
		if value := os.Getenv(name); value != "" {
			if value += "."; value[:2] == "C." || len(value) > 5 && value[:6] == "POSIX." {
				os.Setenv("LANGUAGE", "en")
			}
			return
		}
	}
}
