// Sample writes the PDF sample to standard output: one page with text, a JPEG and a fax picture.
// ImageMagick's convert draws and codes the two pictures.
package main

import (
	"bytes"
	"compress/zlib"
	"fmt"
	"log"
	"os/exec"
)

const page = `BT /F 14 Tf 18 TL 20 190 Td
(One file, three kinds of Huffman code) Tj
(The words on this page are packed with DEFLATE.) '
(The picture of a tree on this page is a JPEG.) '
(The black word on this page is coded as a fax.) '
ET
q 96 0 0 64 20 40 cm /Tree Do Q
q 160 0 0 40 150 50 cm /Word Do Q
`

func convert(args ...string) []byte {
	out, err := exec.Command("convert", args...).Output()
	if err != nil {
		log.Fatal(err)
	}
	return out
}

func stream(entries string, data []byte) string {
	return fmt.Sprintf("<<%s/Length %d>>stream\n%s\nendstream", entries, len(data), data)
}

func main() {
	var text bytes.Buffer
	w := zlib.NewWriter(&text)
	_, _ = w.Write([]byte(page))
	_ = w.Close()
	tree := convert("-size", "48x32", "gradient:skyblue-white", "-fill", "saddlebrown", "-draw", "rectangle 22,18 25,31",
		"-fill", "forestgreen", "-draw", "circle 24,12 24,2", "-strip", "-quality", "70", "jpeg:-")
	word := convert("-size", "160x40", "xc:white", "+antialias", "-font", "DejaVu-Sans-Bold", "-pointsize", "30",
		"-gravity", "center", "-annotate", "0", "Huffman", "-monochrome", "group4:-")
	const image = "/Subtype/Image/Width %d/Height %d/ColorSpace/Device%s/BitsPerComponent %d/Filter/%s"
	objects := []string{
		"<</Type/Catalog/Pages 2 0 R>>",
		"<</Type/Pages/Kids[3 0 R]/Count 1>>",
		"<</Type/Page/Parent 2 0 R/MediaBox[0 0 380 220]/Contents 4 0 R/Resources<</XObject<</Tree 5 0 R/Word 6 0 R>>" +
			"/Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>>",
		stream("/Filter/FlateDecode", text.Bytes()),
		stream(fmt.Sprintf(image, 48, 32, "RGB", 8, "DCTDecode"), tree),
		stream(fmt.Sprintf(image, 160, 40, "Gray", 1, "CCITTFaxDecode/DecodeParms<</K -1/Columns 160>>"), word),
	}
	file, index := "%PDF-1.4\n%\xe2\xe3\xcf\xd3\n", "0000000000 65535 f \n"
	for i, object := range objects {
		index += fmt.Sprintf("%010d 00000 n \n", len(file))
		file += fmt.Sprintf("%d 0 obj\n%s\nendobj\n", i+1, object)
	}
	fmt.Printf("%sxref\n0 %d\n%strailer<</Size %[2]d/Root 1 0 R>>\nstartxref\n%[4]d\n%%%%EOF\n",
		file, len(objects)+1, index, len(file))
}
