package clipboard

import (
	"bytes"
	"errors"
	"image/png"
	"runtime"
	"time"
	"unsafe"

	"golang.org/x/image/bmp"
	"golang.org/x/sys/windows"
)

var user32, kernel32 = windows.NewLazySystemDLL("user32.dll"), windows.NewLazySystemDLL("kernel32.dll")

// writeImage offers the PNG itself, and a bitmap for the programs that take nothing else.
func writeImage(image []byte, window uintptr) error {
	const bitmapFormat, bitmapFileHeader = 8, 14 // CF_DIB is a BMP file without its first header
	decoded, err := png.Decode(bytes.NewReader(image))
	if err != nil {
		return err
	}
	var bitmap bytes.Buffer
	if err := bmp.Encode(&bitmap, decoded); err != nil {
		return err
	}
	pngFormat, _, err := user32.NewProc("RegisterClipboardFormatW").Call(uintptr(unsafe.Pointer(windows.StringToUTF16Ptr("PNG"))))
	if pngFormat == 0 {
		return err
	}
	runtime.LockOSThread() // the thread that opens the clipboard must close it
	defer runtime.UnlockOSThread()
	if err := open(window); err != nil {
		return err
	}
	defer user32.NewProc("CloseClipboard").Call()
	if emptied, _, err := user32.NewProc("EmptyClipboard").Call(); emptied == 0 {
		return err
	}
	if err := put(pngFormat, image); err != nil {
		return err
	}
	return put(bitmapFormat, bitmap.Bytes()[bitmapFileHeader:])
}

// open waits up to two seconds for the clipboard, which only one program can have open.
func open(window uintptr) error {
	for range 100 {
		if opened, _, _ := user32.NewProc("OpenClipboard").Call(window); opened != 0 {
			return nil
		}
		time.Sleep(20 * time.Millisecond)
	}
	return errors.New("another program holds the clipboard")
}

// put hands the clipboard a copy of some data, which the system then owns.
func put(format uintptr, data []byte) error {
	const movable = 2
	memory, _, err := kernel32.NewProc("GlobalAlloc").Call(movable, uintptr(len(data)))
	if memory == 0 {
		return err
	}
	address, _, err := kernel32.NewProc("GlobalLock").Call(memory)
	if address != 0 {
		kernel32.NewProc("RtlMoveMemory").Call(address, uintptr(unsafe.Pointer(&data[0])), uintptr(len(data)))
		kernel32.NewProc("GlobalUnlock").Call(memory)
		var taken uintptr
		if taken, _, err = user32.NewProc("SetClipboardData").Call(format, memory); taken != 0 {
			return nil
		}
	}
	kernel32.NewProc("GlobalFree").Call(memory)
	return err
}
