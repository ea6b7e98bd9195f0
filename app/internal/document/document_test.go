package document

import (
	"archive/zip"
	"encoding/xml"
	"errors"
	"slices"
	"strconv"
	"strings"
	"testing"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/table"
)

// zipped packs names and contents in turn with the standard library.
func zipped(namesAndContents ...string) string {
	var out strings.Builder
	archive := zip.NewWriter(&out)
	for entry := range slices.Chunk(namesAndContents, 2) {
		w, _ := archive.Create(entry[0])
		_, _ = w.Write([]byte(entry[1]))
	}
	_ = archive.Close()
	return out.String()
}

func docx(body string) string {
	return zipped("word/document.xml", `<?xml version="1.0"?><w:document><w:body>`+body+`</w:body></w:document>`)
}

func run(text string) string       { return "<w:r><w:t>" + text + "</w:t></w:r>" }
func paragraph(text string) string { return "<w:p>" + run(text) + "</w:p>" }

// xlsx has its first sheet in the part named last, behind a hidden sheet and a chart.
func xlsx(rows string) string {
	return zipped(
		"xl/worksheets/sheet1.xml", `<worksheet><row><c><v>1</v></c></row></worksheet>`,
		"xl/workbook.xml", `<workbook><sheets><sheet name="H" state="hidden" r:id="a"/><sheet name="C" r:id="c"/>
			<sheet name="A &amp; B>" sheetId="9" r:id='b'/><sheet name="Z" r:id="a"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels", `<Relationships>
			<Relationship Id="a" Type="x/worksheet" Target="worksheets/sheet1.xml"/>
			<Relationship Id="b" Type="x/worksheet" Target="/xl/worksheets/sheet2.xml"/>
			<Relationship Id="c" Type="x/chartsheet" Target="chart.xml"/>
			<Relationship Id="d" Type="x/sharedStrings" Target="sharedStrings.xml"/>
			<Relationship Id="e" Type="x/styles" Target="styles.xml"/></Relationships>`,
		"xl/sharedStrings.xml", `<sst><si><t>sun</t></si><si/><si><r><t>ra</t></r><r><rPr><b/></rPr><t>in</t></r>
			<rPh><t>rein</t></rPh></si><si><t xml:space="preserve"> </t></si><si><t>a_x000A_b_x</t></si></sst>`,
		"xl/styles.xml", `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[Red]0.0%"/>
			<numFmt numFmtId="165" formatCode="0&quot; days %&quot;"/></numFmts>
			<cellStyleXfs><xf numFmtId="9"/></cellStyleXfs>
			<cellXfs><xf/><xf numFmtId="9"/><xf numFmtId="164"/><xf numFmtId="165"/>
			<xf numFmtId="16"/></cellXfs></styleSheet>`,
		"xl/worksheets/sheet2.xml", `<worksheet><sheetData>`+rows+`</sheetData></worksheet>`,
	)
}

func read(t testing.TB, data string) Document {
	t.Helper()
	doc, err := Read(data, pace.Unhurried)
	if err != nil {
		t.Fatal(err)
	}
	return doc
}

var bodies = [][2]string{
	{paragraph("a") + "<w:p/>" + paragraph(" b "), "a\n\n b "},
	{paragraph("&lt;&amp;amp;&#233;&#x1F600;<![CDATA[<&]]><!-- > -->."), "<&amp;é😀<&."},
	{`<w:p><w:pPr><w:tabs><w:tab w:pos="1"/></w:tabs></w:pPr><w:r><w:tab/><w:t>a</w:t><w:br/></w:r></w:p>`, "\ta\n"},
	{`<w:p><w:del><w:r><w:tab/><w:delText>x</w:delText></w:r></w:del><w:ins>` + run("a") + `</w:ins></w:p>`, "a"},
	{`<w:p><w:moveFrom>` + run("x") + `</w:moveFrom><w:moveTo>` + run("a") + `</w:moveTo></w:p>`, "a"},
	{`<w:p><w:pPr><w:rPr><w:del/></w:rPr></w:pPr>` + run("a") + `</w:p>` + paragraph("b"), "ab"},
	{`<w:p><w:r><w:instrText> PAGE </w:instrText></w:r>` + run("7") + `</w:p>`, "7"},
	{`<w:p>` + run("a") + `<mc:Choice>` + paragraph("box") + `</mc:Choice><mc:Fallback>` + paragraph("box") +
		`</mc:Fallback>` + run("b") + `</w:p>`, "box\nab"},
}

func TestWordGivesItsParagraphs(t *testing.T) {
	for _, c := range bodies {
		doc := read(t, docx(c[0]))
		if doc.Form != Prose || doc.Text != c[1] {
			t.Errorf("%s gives %+v, want %q", c[0], doc, c[1])
		}
	}
}

func TestWordGivesItsTables(t *testing.T) {
	row := func(a, b string) string {
		return "<w:tr><w:tc>" + paragraph(a) + "</w:tc><w:tc>" + paragraph(b) + "</w:tc></w:tr>"
	}
	doc := read(t, docx(paragraph("Title")+"<w:tbl>"+row("a", "5")+row("b", "2")+"</w:tbl>"))
	if doc.Text != "Title\na\n5\nb\n2" || !slices.Equal(doc.Tables, []string{"a\t5\nb\t2"}) {
		t.Errorf("gives %+v", doc)
	}
}

func TestTheMainPartMayHaveAnotherName(t *testing.T) {
	doc := read(t, zipped("_rels/.rels", `<Relationship Type="x/officeDocument" Target="/word/document2.xml"/>`,
		"word/document2.xml", paragraph("a")))
	if doc.Text != "a" {
		t.Errorf("gives %+v", doc)
	}
}

var cells = [][2]string{
	{`<c t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="s"><v>2</v></c>`, "sun\t\train"},
	{`<c r="Z1" t="inlineStr"><is><t>a</t></is></c><c r="AB1"><v>2</v></c><c r="XFD1" s="1"/>`, "a\t\t2"},
	{`<c><f>0.1+0.2</f><v>0.30000000000000004</v></c><c t="n"><v>1E-3</v></c>`, "0.3\t0.001"},
	{`<c><v>123456789012345</v></c><c><v>1E+300</v></c>`, "123456789012345\t1e+300"},
	{`<c s="1"><v>7.0000000000000007E-2</v></c><c s="2"><v>0.125</v></c><c s="3"><v>4</v></c>`, "7%\t12.5%\t4"},
	{`<c s="4"><v>45295</v></c>`, "2024-01-04"},
	{`<c t="str"><f>A1</f><v>x</v></c><c t="e"><v>#DIV/0!</v></c><c t="b"><v>1</v></c>`, "x\t#DIV/0!\tTRUE"},
}

func TestAWorkbookGivesItsFirstSheet(t *testing.T) {
	for _, c := range cells {
		doc := read(t, xlsx("<row/><row>"+c[0]+"</row>"))
		if doc.Form != Sheet || doc.Text != c[1] || doc.SheetName != "A & B>" {
			t.Errorf("%s gives %+v, want %q", c[0], doc, c[1])
		}
	}
}

func TestAwkwardCellsAreReadBackAsSymbols(t *testing.T) {
	want := []string{"a", " ", "a\nb", `"`, ",", "New York", "\t", "'", ":", "7"}
	var rows strings.Builder
	for _, symbol := range want {
		rows.WriteString(`<row><c r="B1" t="inlineStr"><is><t>`)
		_ = xml.EscapeText(&rows, []byte(symbol))
		rows.WriteString(`</t></is></c><c r="D1"><v>3</v></c></row>`)
	}
	text := read(t, xlsx(rows.String())).Text
	got, err := table.Read(text, pace.Unhurried)
	if err != nil {
		t.Fatalf("%q: %v", text, err)
	}
	in, err := source.FromTable(got, "", pace.Unhurried)
	if err != nil || !slices.Equal(in.Symbols, want) {
		t.Errorf("%q gives %q, %v", text, in.Symbols, err)
	}
}

func TestOtherFilesAreNamed(t *testing.T) {
	compound := func(stream string) string {
		return "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + strings.Repeat("\x00", 504) +
			strings.Join(strings.Split(stream, ""), "\x00") + "\x00\x00\x00"
	}
	whole := docx(paragraph("ABRACADABRA"))
	for _, c := range []struct {
		data string
		form Form
		says string
	}{
		{"PK is how this text starts", Plain, ""},
		{`{\rtf1 a}`, Closed, "RTF"},
		{"%PDF-1.4\n", Closed, "PDF"},
		{compound("WordDocument"), Closed, "old DOC"},
		{compound("Workbook"), Closed, "old XLS"},
		{compound("EncryptedPackage"), Closed, "password"},
		{zipped("mimetype", "application/vnd.oasis.opendocument.text"), Closed, "ODT"},
		{zipped("ppt/presentation.xml", ""), Closed, "PowerPoint"},
		{zipped("a.txt", "a"), Archive, "a ZIP archive"},
		{zipped("a.txt", "a")[:40], Archive, "a damaged ZIP archive"},
		{whole[:70], Closed, "Word document It is damaged"},
		{whole[:70] + "?" + whole[71:], Closed, "damaged"},
		{docx("<w:p>"), Closed, "damaged"},
		{docx(paragraph("&nbsp;")), Closed, "damaged"},
		{docx(strings.Repeat("<a>", 300) + strings.Repeat("</a>", 300)), Closed, "damaged"},
		{xlsx(`<row><c t="s"><v>5</v></c></row>`), Closed, "workbook It is damaged"},
		{xlsx(""), Closed, "is empty"},
		{xlsx(strings.Repeat(`<row><c><v>1</v></c><c r="XFD1"><v>1</v></c></row>`, 2100)), Closed, "32 MiB"},
		{docx(paragraph(strings.Repeat("a", source.MostBytes+1))), Closed, "32 MiB"},
	} {
		doc := read(t, c.data)
		if doc.Form != c.form || !strings.Contains(doc.Name+" "+doc.Advice, c.says) {
			t.Errorf("want %q, got form %d, %q, %q", c.says, doc.Form, doc.Name, doc.Advice)
		}
	}
}

func TestAPartPastTheLimitIsNotUnpacked(t *testing.T) {
	var out strings.Builder
	archive := zip.NewWriter(&out)
	_, _ = archive.CreateRaw(&zip.FileHeader{Name: "word/document.xml", Method: zip.Deflate, UncompressedSize64: 1 << 30})
	_ = archive.Close()
	doc := read(t, out.String())
	if !strings.Contains(doc.Advice, "256 MiB") {
		t.Errorf("gives %+v", doc)
	}
}

func weights(count int) string {
	var rows strings.Builder
	for i := range count {
		rows.WriteString(`<row><c t="str"><v>s` + strconv.Itoa(i) + `</v></c><c><v>` + strconv.Itoa(i) + `</v></c></row>`)
	}
	return xlsx(rows.String())
}

func TestReadingCanBeCancelledAtAnyPause(t *testing.T) {
	data := weights(500)
	for allowed := 0; ; allowed++ {
		calls := 0
		doc, err := Read(data, func(string, int, int) error {
			calls++
			if calls > allowed {
				return pace.ErrCancelled
			}
			return nil
		})
		if calls <= allowed && doc.Form == Sheet {
			return
		}
		if !errors.Is(err, pace.ErrCancelled) {
			t.Fatalf("cancelling at pause %d gives %q, %v", allowed, doc.Advice, err)
		}
	}
}

// FuzzRead tries its data as a file, and as the XML inside one, where no checksum stands in the way.
func FuzzRead(f *testing.F) {
	for _, c := range slices.Concat(bodies, cells) {
		f.Add(c[0])
	}
	f.Add(docx(paragraph("a")))
	f.Add(weights(2))
	f.Fuzz(func(t *testing.T, data string) {
		for _, file := range []string{data, docx(data), xlsx("<row>" + data + "</row>")} {
			doc := read(t, file)
			if (doc.Form == Closed) != (doc.Advice != "") || (doc.Form == Plain) != (doc.Name == "") {
				t.Errorf("gives %+v", doc)
			}
		}
	})
}

// FuzzEntities holds the text of a paragraph against encoding/xml.
func FuzzEntities(f *testing.F) {
	f.Add("a&lt;&#x41;&#66;\r\n")
	f.Fuzz(func(t *testing.T, text string) {
		var want string
		if strings.Contains(text, "<") || xml.Unmarshal([]byte("<t>"+text+"</t>"), &want) != nil {
			return
		}
		got := read(t, docx(paragraph(text))).Text
		if got != want {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	})
}

func BenchmarkWorkbook(b *testing.B) {
	for _, count := range []int{20_000, 200_000} {
		data := weights(count)
		b.Run(strconv.Itoa(count), func(b *testing.B) {
			for b.Loop() {
				read(b, data)
			}
		})
	}
}
