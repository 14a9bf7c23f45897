package preferences

// These are the methods of fyne.Preferences.

func (f *File) Bool(key string) bool                     { return get(f, key, false) }
func (f *File) BoolWithFallback(key string, v bool) bool { return get(f, key, v) }
func (f *File) SetBool(key string, v bool)               { set(f, key, v) }

func (f *File) BoolList(key string) []bool                       { return get(f, key, []bool{}) }
func (f *File) BoolListWithFallback(key string, v []bool) []bool { return get(f, key, v) }
func (f *File) SetBoolList(key string, v []bool)                 { set(f, key, v) }

func (f *File) Float(key string) float64                        { return get(f, key, 0.0) }
func (f *File) FloatWithFallback(key string, v float64) float64 { return get(f, key, v) }
func (f *File) SetFloat(key string, v float64)                  { set(f, key, v) }

func (f *File) FloatList(key string) []float64                          { return get(f, key, []float64{}) }
func (f *File) FloatListWithFallback(key string, v []float64) []float64 { return get(f, key, v) }
func (f *File) SetFloatList(key string, v []float64)                    { set(f, key, v) }

func (f *File) Int(key string) int                    { return get(f, key, 0) }
func (f *File) IntWithFallback(key string, v int) int { return get(f, key, v) }
func (f *File) SetInt(key string, v int)              { set(f, key, v) }

func (f *File) IntList(key string) []int                      { return get(f, key, []int{}) }
func (f *File) IntListWithFallback(key string, v []int) []int { return get(f, key, v) }
func (f *File) SetIntList(key string, v []int)                { set(f, key, v) }

func (f *File) String(key string) string                       { return get(f, key, "") }
func (f *File) StringWithFallback(key string, v string) string { return get(f, key, v) }
func (f *File) SetString(key string, v string)                 { set(f, key, v) }

func (f *File) StringList(key string) []string                         { return get(f, key, []string{}) }
func (f *File) StringListWithFallback(key string, v []string) []string { return get(f, key, v) }
func (f *File) SetStringList(key string, v []string)                   { set(f, key, v) }

func (f *File) RemoveValue(key string) { f.change(key, nil) }

func (f *File) AddChangeListener(listener func()) {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	f.listeners = append(f.listeners, listener)
}

func (f *File) ChangeListeners() []func() {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	return f.listeners
}
