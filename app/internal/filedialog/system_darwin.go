package filedialog

import (
	"os/exec"
	"strings"
)

// script shows the standard panel, which has no list of types. The error -128 is a cancel.
const script = `on run {heading, start, wanted}
	set start to POSIX file start as alias
	activate
	try
		if wanted is "folder" then return POSIX path of (choose folder with prompt heading default location start)
		if wanted is "file" then return POSIX path of (choose file with prompt heading default location start)
		set chosen to ""
		repeat with one in (choose file with prompt heading default location start with multiple selections allowed)
			set chosen to chosen & (POSIX path of one) & linefeed
		end repeat
		return chosen
	on error number -128
		return ""
	end try
end run`

func ask(r Request) ([]string, error) {
	wanted := "file"
	if r.Kinds == nil {
		wanted = "folder"
	} else if r.Several {
		wanted = "files"
	}
	out, err := exec.Command("osascript", "-e", script, r.Title, r.Start, wanted).Output()
	return strings.FieldsFunc(string(out), func(r rune) bool { return r == '\n' }), err
}
