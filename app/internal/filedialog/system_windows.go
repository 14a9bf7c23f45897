package filedialog

import (
	"os"
	"os/exec"
	"strconv"
	"strings"
	"syscall"

	"golang.org/x/sys/windows"
)

// script takes its texts from the environment, so that none needs quoting. The owner keeps the dialog in front.
const script = `$ErrorActionPreference = 'Stop'
Add-Type -AssemblyName System.Windows.Forms
$owner = New-Object Windows.Forms.Form -Property @{TopMost = $true}
if ($env:DIALOG_FILTER) {
	$d = New-Object Windows.Forms.OpenFileDialog -Property @{Title = $env:DIALOG_TITLE; InitialDirectory = $env:DIALOG_START; Filter = $env:DIALOG_FILTER; Multiselect = $env:DIALOG_SEVERAL -eq 'true'}
} else {
	$d = New-Object Windows.Forms.FolderBrowserDialog -Property @{Description = $env:DIALOG_TITLE; SelectedPath = $env:DIALOG_START}
}
if ($d.ShowDialog($owner) -eq 'OK') {
	$bytes = [Text.Encoding]::UTF8.GetBytes(($d.FileNames -join '|') + [string]$d.SelectedPath)
	[Console]::OpenStandardOutput().Write($bytes, 0, $bytes.Length)
}`

func ask(r Request) ([]string, error) {
	var filter []string
	for _, kind := range r.Kinds {
		filter = append(filter, kind.Name, strings.Join(kind.patterns(), ";"))
	}
	cmd := exec.Command("powershell", "-NoProfile", "-STA", "-Command", script)
	cmd.Env = append(os.Environ(), "DIALOG_TITLE="+r.Title, "DIALOG_START="+r.Start, "DIALOG_SEVERAL="+strconv.FormatBool(r.Several), "DIALOG_FILTER="+strings.Join(filter, "|"))
	cmd.SysProcAttr = &syscall.SysProcAttr{CreationFlags: windows.CREATE_NO_WINDOW}
	out, err := cmd.Output()
	return strings.FieldsFunc(string(out), func(r rune) bool { return r == '|' }), err
}
