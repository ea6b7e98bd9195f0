package jpeg

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson/files/parts"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/codec/jpeg"
)

// progressive reports whether the file has scans to choose from.
func (s *scene) progressive() bool { return s.Process == jpeg.Progressive && len(s.Scans) > 0 }

// chooseScan sets the scan, and a component that it holds. A sequential file has one scan for each component.
func (s *scene) chooseScan(value string) {
	if !s.progressive() {
		for _, scan := range s.Scans {
			if slices.Contains(scan.Components, s.component) {
				s.scan = scan
			}
		}
		return
	}
	// The first AC scan shows the idea best: it adds to what another began.
	usual := max(slices.IndexFunc(s.Scans, func(scan *jpeg.Scan) bool { return scan.From > 0 }), 0) + 1
	s.scanNumber = s.notice.Number(value, 1, len(s.Scans), usual, "scan")
	s.scan = s.Scans[s.scanNumber-1]
	if !slices.Contains(s.scan.Components, s.component) {
		s.component = s.scan.Components[0]
	}
}

// sentBefore marks the places of the chosen component that earlier scans gave.
func (s *scene) sentBefore() (sent [64]bool) {
	for _, scan := range s.Scans[:max(s.scanNumber-1, 0)] {
		for place := scan.From; place <= scan.To && slices.Contains(scan.Components, s.component); place++ {
			sent[place] = true
		}
	}
	return sent
}

// contents says what a scan holds, such as "Y, places 2–6".
func contents(scan *jpeg.Scan) string {
	var names []string
	for _, c := range scan.Components {
		names = append(names, c.Name)
	}
	band := view.Sentence("places {}–{}", scan.From+1, scan.To+1)
	switch {
	case scan.To == 0:
		band = "DC"
	case scan.From == scan.To:
		band = view.Sentence("place {}", scan.To+1)
	}
	return strings.Join(names, " ") + ", " + band + view.When(scan.Refines, ", next bit")
}

func (s *scene) scanSetting() g.Node {
	if s.scanNumber == 0 {
		return nil
	}
	var options []view.Option
	for i, scan := range s.Scans {
		number := strconv.Itoa(i + 1)
		options = append(options, view.Option{Value: number, Text: number + ": " + contents(scan)})
	}
	return view.Setting("Scan", scanKey, strconv.Itoa(s.scanNumber), options)
}

// fileMap draws the scans of a progressive file to scale, with a mark at the block or the table on show.
func (s *scene) fileMap(width float64) g.Node {
	if !s.progressive() {
		return nil
	}
	chart := s.chart.For(width, s.newMap)
	place := -1
	switch {
	case s.block != nil:
		place = min(8*s.block.Offset+1, 8*s.scan.End)
	case s.table > 0 && !s.Tables[s.table-1].Default:
		place = 8 * s.Tables[s.table-1].Offset
	}
	return chart.Draw(place)
}

// newMap gives each scan a cell, with the tables that come before it. Narrow scans share one.
func (s *scene) newMap(width float64) *parts.Map {
	chart := parts.NewMap(s.size, width)
	chart.Uses[parts.Tables], chart.Uses[parts.Codes], chart.Uses[parts.Matches] = "tables", "first scans", "refining"
	fill := func(use, end int) { chart.Fill(use, 8*end-chart.At) }
	tables, first := s.Tables, ""
	for i, scan := range s.Scans {
		cell, number := chart.Open(), strconv.Itoa(i+1)
		if cell.Click == nil {
			first, cell.Title, cell.Short = number, "Scan "+number, number
			cell.Click = view.Set(scanKey, number, tableKey, "", key.Step, "")
		} else {
			cell.Title, cell.Short = "Scans "+first+"–"+number, first+"–"+number
		}
		for ; len(tables) > 0 && tables[0].Offset < scan.Offset; tables = tables[1:] {
			if !tables[0].Default {
				fill(parts.Headers, tables[0].Offset)
				fill(parts.Tables, tables[0].Offset+1+len(tables[0].Counts)+len(tables[0].Symbols))
			}
		}
		fill(parts.Headers, scan.Offset+8+2*len(scan.Components)) // the scan's own header (B.2.3)
		if scan.Refines {
			fill(parts.Matches, scan.End)
		} else {
			fill(parts.Codes, scan.End)
		}
	}
	if s.Fault == nil {
		fill(parts.Headers, chart.At/8+2) // the end marker
	}
	if chart.At < 8*s.size {
		chart.Part("After the scans", parts.Other, 8*s.size, nil)
	}
	return chart
}
