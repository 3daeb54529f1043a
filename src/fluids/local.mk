libkit_a_SOURCES += \
	src/fluids/borrowing.c src/fluids/borrowing.h \
	src/fluids/catalogue.c src/fluids/catalogue.h \
	src/fluids/fraction_heading.c src/fluids/fraction_heading.h \
	src/fluids/isomers.c src/fluids/isomers.h \
	src/fluids/listing.c src/fluids/listing.h \
	src/fluids/measurements.c src/fluids/measurements.h \
	src/fluids/user_table.c src/fluids/user_table.h
