package filedialog

import (
	"fmt"
	"runtime"
	"strings"
	"syscall"
	"unsafe"

	"golang.org/x/sys/windows"
)

// The identifiers, options and method numbers are those of shobjidl.h.
var (
	classFileOpenDialog     = windows.GUID{Data1: 0xdc1c5a9c, Data2: 0xe88a, Data3: 0x4dde, Data4: [8]byte{0xa5, 0xa1, 0x60, 0xf8, 0x2a, 0x20, 0xae, 0xf7}}
	interfaceFileOpenDialog = windows.GUID{Data1: 0xd57c7288, Data2: 0xd4ad, Data3: 0x4768, Data4: [8]byte{0xbe, 0x02, 0x9d, 0x96, 0x95, 0x32, 0xd9, 0x60}}
	interfaceShellItem      = windows.GUID{Data1: 0x43826d1e, Data2: 0xe718, Data3: 0x42ee, Data4: [8]byte{0xbc, 0x55, 0xa1, 0xe2, 0x61, 0xc3, 0x7b, 0xfe}}

	createInstance = windows.NewLazySystemDLL("ole32.dll").NewProc("CoCreateInstance")
	createItem     = windows.NewLazySystemDLL("shell32.dll").NewProc("SHCreateItemFromParsingName")
)

const (
	keepWorkingFolder, pickFolders, onlyFileSystem, allowSeveral, mustExist = 0x8, 0x20, 0x40, 0x200, 0x1800

	fileSystemPath         = 0x80058000
	cancelled      hresult = 0x800704c7
)

const (
	release                                                         = 2                   // IUnknown
	show, setFileTypes, setOptions, setFolder, setTitle, getResults = 3, 4, 9, 12, 17, 27 // IFileOpenDialog
	getCount, getItemAt                                             = 7, 8                // IShellItemArray
	getDisplayName                                                  = 5                   // IShellItem
)

// hresult is a failure of a COM call.
type hresult uint32

func (h hresult) Error() string { return fmt.Sprintf("Windows gave the error %#x", uint32(h)) }

func failure(result, _ uintptr, _ error) error {
	if int32(result) < 0 {
		return hresult(result)
	}
	return nil
}

// object is a COM object, which starts with its table of methods.
type object struct{ methods *[getResults + 1]uintptr }

//go:uintptrescapes
func (o *object) call(method int, arguments ...uintptr) error {
	return failure(syscall.SyscallN(o.methods[method], append([]uintptr{uintptr(unsafe.Pointer(o))}, arguments...)...))
}

// wide converts a text, or gives nil if it holds a NUL, which no title or path does.
func wide(text string) *uint16 {
	converted, _ := windows.UTF16PtrFromString(text)
	return converted
}

// ask shows the common item dialog, which serves for files and for folders.
func ask(r Request) ([]string, error) {
	runtime.LockOSThread() // COM objects belong to a thread
	defer runtime.UnlockOSThread()
	if err := windows.CoInitializeEx(0, windows.COINIT_APARTMENTTHREADED|windows.COINIT_DISABLE_OLE1DDE); err != nil && err != syscall.Errno(windows.S_FALSE) {
		return nil, err
	}
	defer windows.CoUninitialize()
	var dialog, items *object
	if err := failure(createInstance.Call(uintptr(unsafe.Pointer(&classFileOpenDialog)), 0, windows.CLSCTX_INPROC_SERVER,
		uintptr(unsafe.Pointer(&interfaceFileOpenDialog)), uintptr(unsafe.Pointer(&dialog)))); err != nil {
		return nil, err
	}
	defer dialog.call(release)
	if err := r.configure(dialog); err != nil {
		return nil, err
	}
	if err := dialog.call(show, r.Parent); err == cancelled {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	if err := dialog.call(getResults, uintptr(unsafe.Pointer(&items))); err != nil {
		return nil, err
	}
	defer items.call(release)
	return pathsOf(items)
}

func (r Request) configure(dialog *object) error {
	var start *object // if it is gone, the dialog starts where it likes
	if failure(createItem.Call(uintptr(unsafe.Pointer(wide(r.Start))), 0, uintptr(unsafe.Pointer(&interfaceShellItem)), uintptr(unsafe.Pointer(&start)))) == nil {
		dialog.call(setFolder, uintptr(unsafe.Pointer(start)))
		start.call(release)
	}
	if err := dialog.call(setTitle, uintptr(unsafe.Pointer(wide(r.Title)))); err != nil {
		return err
	}
	var options uintptr = keepWorkingFolder | onlyFileSystem | mustExist
	if r.Kinds == nil {
		return dialog.call(setOptions, options|pickFolders)
	}
	if r.Several {
		options |= allowSeveral
	}
	type filter struct{ name, patterns *uint16 }
	var filters []filter
	for _, kind := range r.Kinds {
		filters = append(filters, filter{wide(kind.Name), wide(strings.Join(kind.patterns(), ";"))})
	}
	if err := dialog.call(setFileTypes, uintptr(len(filters)), uintptr(unsafe.Pointer(&filters[0]))); err != nil {
		return err
	}
	return dialog.call(setOptions, options)
}

func pathsOf(items *object) ([]string, error) {
	var count uint32
	if err := items.call(getCount, uintptr(unsafe.Pointer(&count))); err != nil {
		return nil, err
	}
	if count == 0 {
		return nil, errNothingChosen
	}
	paths := make([]string, count)
	for i := range paths {
		var item *object
		if err := items.call(getItemAt, uintptr(i), uintptr(unsafe.Pointer(&item))); err != nil {
			return nil, err
		}
		var path *uint16
		err := item.call(getDisplayName, fileSystemPath, uintptr(unsafe.Pointer(&path)))
		item.call(release)
		if err != nil {
			return nil, err
		}
		paths[i] = windows.UTF16PtrToString(path)
		windows.CoTaskMemFree(unsafe.Pointer(path))
	}
	return paths, nil
}
