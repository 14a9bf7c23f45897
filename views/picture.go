package views

import (
	"fmt"
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/plotting"
)

// Picture shows a figure at the resolution of the screen. It draws off the UI thread, one frame at a time,
// and skips the states that were passed while it drew.
type Picture struct {
	widget.BaseWidget
	dispatch Dispatch
	figure   plotting.Figure
	page     *plotting.Page

	raster         *canvas.Raster
	fault          *widget.Label
	pixels         image.Image
	wanted         image.Point // device pixels
	frame          plotting.Frame
	drawing, stale bool
}

// newPicture returns a blank picture.
func newPicture(dispatch Dispatch) *Picture {
	p := &Picture{}
	p.init(p, dispatch)
	return p
}

func (p *Picture) init(outer fyne.Widget, dispatch Dispatch) {
	p.dispatch, p.pixels, p.fault = dispatch, image.Transparent, Paragraph("")
	p.raster = canvas.NewRaster(func(width, height int) image.Image {
		if size := image.Pt(width, height); size != p.wanted {
			p.wanted = size
			p.redraw()
		}
		if p.figure == nil || p.pixels == image.Transparent {
			return image.NewRGBA(image.Rect(0, 0, 1, 1))
		}
		return p.pixels
	})
	p.raster.ScaleMode = canvas.ImageScaleFastest
	p.ExtendBaseWidget(outer)
}

// SetFigure shows a figure, or nothing if it is nil.
func (p *Picture) SetFigure(f plotting.Figure) {
	p.figure = f
	if f == nil {
		p.frame, p.pixels = plotting.Frame{}, image.Transparent
		p.showFault("")
		p.raster.Refresh()
	}
	p.redraw()
}

func (p *Picture) redraw() {
	p.stale = true
	if p.drawing || p.figure == nil || p.wanted.X == 0 || p.Size().Width == 0 {
		return
	}
	p.drawing, p.stale = true, false
	figure, size, dark := p.figure, p.wanted, isDark()
	// A point of the figure is a little more than a unit of Fyne's, and grows with the type and with a large screen.
	growth := min(max(min(p.Size().Width, p.Size().Height)/theme.TextSize()/42, 1.06), 1.3)
	density := float64(size.X) * float64(growth*theme.TextSize()/textSize/p.Size().Width)
	if p.page != nil {
		density, dark = p.page.Density(size.X), p.page.Dark
	}
	go func() {
		var pixels image.Image = image.Transparent
		var frame plotting.Frame
		fault := faultOf(func() { pixels, frame = plotting.Render(figure, size.X, size.Y, density, dark) })
		p.dispatch(func() { p.drawn(pixels, frame, fault) })
	}()
}

// faultOf calls f, and returns the text of its panic if it has one. A fault in a figure must not end the program.
func faultOf(f func()) (text string) {
	defer func() {
		if fault := recover(); fault != nil {
			text = fmt.Sprintf("This figure has an internal error: %v", fault)
		}
	}()
	f()
	return ""
}

// showFault writes over the picture, unless the text is empty.
func (p *Picture) showFault(text string) {
	if text != p.fault.Text {
		p.fault.SetText(text)
	}
}

func (p *Picture) drawn(pixels image.Image, frame plotting.Frame, fault string) {
	p.drawing = false
	if p.figure == nil {
		return
	}
	p.showFault(fault)
	if p.stale && p.frame.Viewport() != (plotting.Viewport{}) {
		frame = frame.With(p.frame.Viewport()) // a gesture has moved on
	}
	p.pixels, p.frame = pixels, frame
	p.raster.Refresh()
	if p.stale {
		p.redraw()
	}
}

// CreateRenderer implements fyne.Widget.
func (p *Picture) CreateRenderer() fyne.WidgetRenderer { return &pictureRenderer{picture: p} }

type pictureRenderer struct {
	picture *Picture
	above   []fyne.CanvasObject
}

// Layout keeps the shape of the page in a preview.
func (r *pictureRenderer) Layout(size fyne.Size) {
	fitted := size
	if page := r.picture.page; page != nil {
		scale := min(size.Width/float32(page.Width), size.Height/float32(page.Height))
		fitted = fyne.NewSize(scale*float32(page.Width), scale*float32(page.Height))
	}
	r.picture.raster.Move(fyne.NewPos((size.Width-fitted.Width)/2, (size.Height-fitted.Height)/2))
	r.picture.raster.Resize(fitted)
	r.picture.fault.Resize(size)
}

func (r *pictureRenderer) MinSize() fyne.Size { return fyne.NewSize(140, 110) }

func (r *pictureRenderer) Refresh() {
	r.Layout(r.picture.Size())
	r.picture.redraw()
}

func (r *pictureRenderer) Objects() []fyne.CanvasObject {
	return append([]fyne.CanvasObject{r.picture.raster, r.picture.fault}, r.above...)
}

func (r *pictureRenderer) Destroy() {}
