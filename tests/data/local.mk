EXTRA_DIST += \
	tests/data/course-variants-1.txt \
	tests/data/fluids-1.csv \
	tests/data/held-back-slips.txt \
	tests/data/invented-slips-2.txt \
	tests/data/invented-slips.txt \
	tests/data/letters-1.txt \
	tests/data/names-1.txt \
	tests/data/saturation.txt \
	tests/data/tie-lines.txt \
	tests/data/variants-1.txt \
	tests/data/work-1.txt
