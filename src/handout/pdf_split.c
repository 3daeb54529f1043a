#include "handout/pdf_split.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

/* What follows "N 0 obj": a dictionary or the like, which may refer to other
 * objects, then from `stream` to `end` any data, and "endobj". */
typedef struct pdf_object {
    const char *start, *stream, *end;
    size_t number;
} pdf_object;

enum { ENTRY_BYTES = 20, CATALOGUE = 1, PAGE_TREE = 2 };

static const char *find(const char *from, const char *end, const char *word)
{
    size_t length = strlen(word);
    for (const char *s = from; s + length <= end; s++)
        if (*s == *word && memcmp(s, word, length) == 0)
            return s;
    return NULL;
}

static int by_place(const void *a, const void *b)
{
    const pdf_object *x = a, *y = b;
    return (x->start > y->start) - (x->start < y->start);
}

/* The table at the end of the file says where each object starts. */
static const char *find_table(const text *file, size_t *count,
                              const char **entries)
{
    const char *bytes = text_string(file), *end = bytes + file->length,
               *last = file->length > 40 ? find(end - 40, end, "startxref\n")
                                         : NULL;
    size_t at = last ? strtoul(last + strlen("startxref\n"), NULL, 10) : 0;
    char *after;
    if (!last || at >= file->length || strncmp(bytes + at, "xref\n0 ", 7) != 0)
        return NULL;
    *count = strtoul(bytes + at + 7, &after, 10);
    *entries = after + 1;
    return after < end && *count <= (size_t)(end - *entries) / ENTRY_BYTES
               ? bytes + at
               : NULL;
}

/* Each object ends where the next one starts. */
static bool index_objects(pdf_pages *p, pdf_object *in_order, size_t count,
                          const char *table)
{
    qsort(in_order, count, sizeof *in_order, by_place);
    for (size_t k = 0; k < count; k++) {
        pdf_object o = in_order[k];
        o.end = k + 1 < count ? in_order[k + 1].start : table;
        o.start = find(o.start, o.end, " obj");
        if (!o.start)
            return false;
        o.start += strlen(" obj");
        o.stream = find(o.start, o.end, "\nstream\n");
        o.stream = o.stream ? o.stream : o.end;
        p->objects[o.number] = o;
        if (find(o.start, o.stream, "/Type /Page\n"))
            p->pages[p->count++] = o.number;
    }
    return p->count > 0;
}

bool pdf_pages_read(pdf_pages *p, const text *file, failure *why)
{
    const char *entries = NULL;
    size_t size = 0, count = 0;
    const char *table = find_table(file, &size, &entries);
    size = table ? size : 0;
    *p = (pdf_pages){memory_zeroed(size + 1, sizeof(pdf_object)),
                     memory_zeroed(size + 1, sizeof(size_t)), size, 0};
    pdf_object *in_order = memory_zeroed(size + 1, sizeof *in_order);
    for (size_t number = 0; number < size; number++) {
        const char *entry = entries + number * ENTRY_BYTES;
        size_t at = strtoul(entry, NULL, 10);
        if (entry[17] == 'n' && at < (size_t)(table - file->bytes))
            in_order[count++] =
                (pdf_object){.start = file->bytes + at, .number = number};
    }
    bool ok = index_objects(p, in_order, count, table);
    free(in_order);
    return ok || failure_set(why, FAILURE_SYSTEM,
                             "this pdflatex writes a form of PDF that the kit "
                             "cannot divide among the students");
}

void pdf_pages_free(pdf_pages *p)
{
    free(p->objects);
    free(p->pages);
    *p = (pdf_pages){0};
}

/* Objects are numbered afresh as they are met. */
typedef struct copy {
    const pdf_pages *from;
    size_t *new_number, *old_number;
    size_t count;
    text *out;
} copy;

static size_t renumbered(copy *c, size_t old)
{
    if (!c->new_number[old]) {
        c->new_number[old] = ++c->count;
        c->old_number[c->count] = old;
    }
    return c->new_number[old];
}

/* A page's parent would bring all the other pages with it. */
static void copy_object(copy *c, const pdf_object *o)
{
    for (const char *s = o->start; s < o->stream;) {
        char *after = (char *)s + 1;
        size_t old = isdigit((unsigned char)*s) ? strtoul(s, &after, 10) : 0;
        bool refers = old && old < c->from->object_count &&
                      c->from->objects[old].start &&
                      strncmp(after, " 0 R", 4) == 0;
        if (refers)
            text_addf(c->out, "%zu",
                      strncmp(s - 8, "/Parent ", 8) == 0 ? PAGE_TREE
                                                         : renumbered(c, old));
        else
            text_add_bytes(c->out, s, (size_t)(after - s));
        s = after;
    }
    text_add_bytes(c->out, o->stream, (size_t)(o->end - o->stream));
}

static void add_page_tree(copy *c, size_t first, size_t last)
{
    text_addf(c->out, "\n<< /Type /Pages /Count %zu /Kids [", last - first + 1);
    for (size_t page = first; page <= last; page++)
        text_addf(c->out, " %zu 0 R", renumbered(c, c->from->pages[page - 1]));
    text_add(c->out, " ] >>\nendobj\n");
}

bool pdf_pages_copy(const pdf_pages *p, size_t first, size_t last, text *out,
                    failure *why)
{
    if (first < 1 || first > last || last > p->count)
        return failure_set(why, FAILURE_SYSTEM,
                           "pdflatex made no pages %zu to %zu", first, last);
    size_t room = p->object_count + PAGE_TREE + 1;
    copy c = {p, memory_zeroed(room, sizeof(size_t)),
              memory_zeroed(room, sizeof(size_t)), PAGE_TREE, out};
    text table = {0};
    text_add(out, "%PDF-1.5\n%\xD0\xD4\xC5\xD8\n");
    for (size_t number = 1; number <= c.count; number++) {
        text_addf(&table, "%010zu 00000 n \n", out->length);
        text_addf(out, "%zu 0 obj", number);
        if (number == CATALOGUE)
            text_addf(out, "\n<< /Type /Catalog /Pages %d 0 R >>\nendobj\n",
                      PAGE_TREE);
        else if (number == PAGE_TREE)
            add_page_tree(&c, first, last);
        else
            copy_object(&c, &p->objects[c.old_number[number]]);
    }
    text_addf(
        out,
        "xref\n0 %zu\n0000000000 65535 f \n%s"
        "trailer\n<< /Size %zu /Root %d 0 R >>\nstartxref\n%zu\n%%%%EOF\n",
        c.count + 1, table.bytes, c.count + 1, CATALOGUE, out->length);
    text_free(&table);
    free(c.new_number);
    free(c.old_number);
    return true;
}
