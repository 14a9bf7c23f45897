package several

import (
	"image"
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/plotting"
)

const thumbnailSide = 80

// row shows a file in the list: a small diagram, the name and the headline.
type row struct {
	widget.BaseWidget
	name, line *widget.Label
	picture    *canvas.Raster
	thumbnail  plotting.Thumbnail // without a Sheet if there is none
}

func newRow() *row {
	r := &row{
		name: &widget.Label{TextStyle: fyne.TextStyle{Bold: true}, Truncation: fyne.TextTruncateEllipsis},
		line: &widget.Label{Wrapping: fyne.TextWrapWord, Truncation: fyne.TextTruncateEllipsis},
	}
	r.picture = canvas.NewRaster(r.paint)
	r.picture.SetMinSize(fyne.NewSquareSize(thumbnailSide))
	r.ExtendBaseWidget(r)
	return r
}

func (r *row) paint(width, height int) image.Image {
	const points = 150 // across the figure
	if r.thumbnail.Sheet == nil {
		return image.NewRGBA(image.Rect(0, 0, 1, 1))
	}
	dark := color.GrayModel.Convert(theme.Color(theme.ColorNameBackground)).(color.Gray).Y < 128
	pixels, _ := plotting.Render(r.thumbnail, width, height, float64(min(width, height))/points, dark)
	return pixels
}

// CreateRenderer implements fyne.Widget.
func (r *row) CreateRenderer() fyne.WidgetRenderer {
	name := container.New(layout.NewCustomPaddedLayout(0, -2*theme.InnerPadding(), 0, 0), r.name)
	return widget.NewSimpleRenderer(container.NewBorder(nil, nil, container.NewPadded(r.picture), nil, container.NewBorder(name, nil, nil, nil, r.line)))
}

func (r *row) set(name, line string, importance widget.Importance, thumbnail plotting.Thumbnail) {
	if name != r.name.Text || line != r.line.Text {
		r.line.Importance = importance
		r.name.SetText(name)
		r.line.SetText(line)
	}
	if thumbnail != r.thumbnail {
		r.thumbnail = thumbnail
		r.picture.Refresh()
	}
}
