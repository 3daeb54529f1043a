/* Copies pages out of a PDF that pdfTeX has just written with no object
 * streams. That is all it reads. It spares instructors installing qpdf, and a
 * start of TeX for each student. */
#ifndef HANDOUT_PDF_SPLIT_H
#define HANDOUT_PDF_SPLIT_H

#include "support/failure.h"
#include "support/text.h"

typedef struct pdf_pages {
    struct pdf_object *objects; /* by number */
    size_t *pages;              /* their objects' numbers, in order */
    size_t object_count, count;
} pdf_pages;

/* The file's bytes must outlive it. Call pdf_pages_free in any case. */
bool pdf_pages_read(pdf_pages *p, const text *file, failure *why);
void pdf_pages_free(pdf_pages *p);

/* Adds a PDF of those pages, counted from 1, and of nothing else. */
bool pdf_pages_copy(const pdf_pages *p, size_t first, size_t last, text *out,
                    failure *why);

#endif
