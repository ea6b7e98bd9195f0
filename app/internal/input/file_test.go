package input

import (
	"archive/zip"
	"os"
	"strings"
	"testing"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/pace"
)

// eightBit stands in for the browser's decoders. It knows the letters of Windows-1251, and takes all else for Latin-1.
func eightBit(encoding string) func(string, bool) string {
	return func(chunk string, _ bool) string {
		var runes []rune
		for _, b := range []byte(chunk) {
			r := rune(b)
			if encoding == "windows-1251" && b >= 0xc0 {
				r += 'А' - 0xc0
			}
			runes = append(runes, r)
		}
		return string(runes)
	}
}

func saved(t *testing.T, name string) lesson.File {
	t.Helper()
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return lesson.File{Name: name, Data: string(data)}
}

func finish(change Change) {
	for change.Later != nil {
		change = change.Later(pace.Unhurried)()
	}
}

func opened(fragment string, file lesson.File) *Input {
	in := holding(fragment)
	in.legacy = eightBit
	finish(in.OpenFile(file, Shown{}))
	return in
}

// outcome returns the reading, its symbols with their weights, and all that the page says of it.
func outcome(in *Input) (got Reading, weights, said string) {
	got, err := in.Source().Read(in.legacy, pace.Unhurried)
	said = in.Refusal() + strings.Join(got.Notices, " ")
	if err != nil {
		return got, "", said + err.Error()
	}
	var pairs []string
	for i, symbol := range got.Input.Symbols {
		pairs = append(pairs, symbol+got.Input.Plain(got.Input.Weights[i]))
	}
	return got, strings.Join(pairs, " "), said
}

func TestSavedFilesGiveTheirSymbols(t *testing.T) {
	for _, c := range []struct{ fragment, name, weights, says string }{
		{"text=", "text.docx", "A5 B2 R2 C1 D1", "is a Word document"},
		{"text=", "table.xlsx", "sun45 rain12 fog9", "first sheet, “Sheet”"},
		{"table=", "table.xlsx", "sun45 rain12 fog9", "is an Excel workbook"},
		{"text=", "saved-ansi.csv", "é5 ñ2 b1", "Windows-1252"},
		{"table=", "saved-ansi.csv", "é5 ñ2 b1", "Windows-1252"},
		{"table=", "table-utf16.txt", "é5 я2 b1", "UTF-16 LE"},
		{"table=", "table-utf8-one-bad.csv", "é5 ñ2 \ufffd1", "not valid UTF-8. It is read as \ufffd"},
		{"text=", "text.rtf", "", "is an RTF document"},
		{"table=k+1", "text.rtf", "k1", "is an RTF document"},
		{"table=k+1", "text.rtf", "k1", "To code its bytes, open it under Text."},
	} {
		_, weights, said := outcome(opened(c.fragment, saved(t, c.name)))
		if weights != c.weights || !strings.Contains(said, c.says) || strings.Contains(said, "CR") {
			t.Errorf("%s under %s gives %q and says %q", c.name, c.fragment, weights, said)
		}
	}
}

func TestAnExportSavedAsUTF16IsStillOne(t *testing.T) {
	const export = "symbol,weight,code,length\r\na,2,0,1\r\nb,1,1,1\r\n"
	wide := "\xff\xfe" + strings.Join(strings.Split(export, ""), "\x00") + "\x00"
	_, weights, _ := outcome(opened("text=", lesson.File{Name: "n", Data: wide}))
	if weights != "a2 b1" {
		t.Errorf("gives %q", weights)
	}
}

func TestATableKeepsItsFileUntilItIsEdited(t *testing.T) {
	in := opened("text=", saved(t, "cp1251.csv"))
	got, _, _ := outcome(in)
	if got.Offer == nil {
		t.Fatal("no table is offered")
	}
	in.Set(got.Offer.Keys)
	for encoding, letter := range map[string]string{"windows-1251": "о", "windows-1252": "î"} {
		finish(act(in, action.Recode, "", encoding))
		got, weights, _ := outcome(in)
		if !strings.Contains(weights, letter) || len(got.Input.Symbols) != 5 || got.Decoded.Encoding != encoding {
			t.Errorf("%s gives %q", encoding, weights)
		}
	}
	if in.Source().Link().Has(key.File) {
		t.Error("the link holds the file, and so would not bring the table back")
	}
	act(in, action.Edit, "", "a 1\nb 2")
	_, _, hasFile := in.Source().Origin()
	if hasFile {
		t.Error("an edited table still has its file")
	}
}

func TestTheBytesOfADocumentStayOnOffer(t *testing.T) {
	ways := map[string]string{"text.docx": "A5 B2 R2 C1 D1", "table.xlsx": "sun45 rain12 fog9", "text.rtf": ""}
	for name, back := range ways {
		file := saved(t, name)
		in := opened("text=", file)
		got, _, _ := outcome(in)
		in.Set(got.Offer.Keys)
		got, _, _ = outcome(in)
		if got.Input.Text.Len() != len(file.Data) {
			t.Errorf("%s has %d bytes, and gives %d symbols", name, len(file.Data), got.Input.Text.Len())
		}
		if back == "" {
			continue
		}
		in.Set(got.Offer.Keys)
		_, weights, _ := outcome(in)
		if weights != back {
			t.Errorf("going back to %s gives %q", name, weights)
		}
	}
}

func TestTheTableInAWordDocumentIsOffered(t *testing.T) {
	cell := func(text string) string { return "<tc><p><t>" + text + "</t></p></tc>" }
	body := "<p><t>Find a Huffman code for these letters.</t></p><tbl>"
	for _, row := range [][2]string{{"Letter", "Count"}, {"a", "5"}, {"b", "2"}, {"c", "1"}} {
		body += "<tr>" + cell(row[0]) + cell(row[1]) + "</tr>"
	}
	var data strings.Builder
	archive := zip.NewWriter(&data)
	part, _ := archive.Create("word/document.xml")
	_, _ = part.Write([]byte(body + "</tbl>"))
	_ = archive.Close()
	file := lesson.File{Name: "homework.docx", Data: data.String()}

	offered := opened("text=", file)
	got, _, _ := outcome(offered)
	offered.Set(got.Offer.Keys)
	for _, in := range []*Input{offered, opened("table=", file)} {
		_, weights, said := outcome(in)
		if weights != "a5 b2 c1" || !strings.Contains(said, "first table") {
			t.Errorf("gives %q and says %q", weights, said)
		}
	}
}

func TestLineEndsAreNoSymbolsAmongNumbers(t *testing.T) {
	for _, data := range []string{"7 7\r8 7\r", "7 7\r\n8 7\r\n"} {
		_, weights, said := outcome(opened("text=&unit=number", lesson.File{Name: "n", Data: data}))
		if weights != "73 81" || said != "" {
			t.Errorf("%q gives %q and says %q", data, weights, said)
		}
	}
}
