dist_man1_MANS = doc/manual/eoslab.1
dist_doc_DATA = doc/manual/student.md doc/manual/tables.md doc/manual/worksheet.md doc/manual/instructor.md \
	doc/manual/check.md doc/manual/working.md doc/manual/commands.md doc/manual/formats.md doc/manual/labs.md \
	doc/manual/class.md doc/manual/editions.md doc/manual/install.md \
	doc/manual/book.md doc/manual/library.md doc/manual/performance.md doc/manual/architecture.md
