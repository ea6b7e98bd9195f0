package app

import (
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/check"
	"huffman-tutor/app/internal/lesson/deeper/adaptive"
	"huffman-tutor/app/internal/lesson/deeper/canonical"
	"huffman-tutor/app/internal/lesson/deeper/limit"
	"huffman-tutor/app/internal/lesson/deeper/lookup"
	"huffman-tutor/app/internal/lesson/deeper/proof"
	"huffman-tutor/app/internal/lesson/deeper/radix"
	"huffman-tutor/app/internal/lesson/deeper/rivals"
	"huffman-tutor/app/internal/lesson/deeper/size"
	"huffman-tutor/app/internal/lesson/exercises"
	"huffman-tutor/app/internal/lesson/files"
	"huffman-tutor/app/internal/lesson/learn"
	"huffman-tutor/app/internal/lesson/predict"
	"huffman-tutor/app/internal/lesson/worksheet"
)

// places lists every stage. The page opens on the home of the first place.
var places = lesson.Places{
	{Title: "Learn", Home: learn.BuildName, Numbered: true, Stages: learn.Stages},
	{Title: "Practice", Home: predict.Stage.Name, Stages: []*lesson.Stage{
		predict.Stage,
		exercises.Stage,
		check.Stage,
		worksheet.Stage,
	}},
	{Title: "Go deeper", Home: size.Stage.Name, Stages: []*lesson.Stage{
		size.Stage,
		proof.Stage,
		canonical.Stage,
		limit.Stage,
		lookup.Stage,
		rivals.Stage,
		adaptive.Stage,
		radix.Stage,
	}},
	{Title: "Real files", Home: files.Stage.Name, Stages: []*lesson.Stage{files.Stage}},
}
