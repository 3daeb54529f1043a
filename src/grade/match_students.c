#include "grade/match_students.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "support/memory.h"

typedef bool student_test(const roster *r, const student *s, const char *word);

/* The one student who passes; of several, `likely` if it is among them. */
static const student *the_one(const roster *r, student_test *test,
                              const char *word, const student *likely)
{
    const student *found = NULL;
    size_t count = 0;
    if (!*word)
        return NULL;
    if (likely && test(r, likely, word))
        return likely;
    for (size_t i = 0; i < r->listed; i++)
        if (test(r, &r->students[i], word) && !count++)
            found = &r->students[i];
    return count == 1 ? found : NULL;
}

static bool has_id(const roster *r, const student *s, const char *id)
{
    (void)r;
    return same_id(s->id, id);
}

/* A username or an email address; or the ID but for zeros or a # before it. */
static bool is_known_as(const roster *r, const student *s, const char *word)
{
    const char *email = roster_student_field(r, s, FIELD_EMAIL);
    for (roster_field f = 0; f <= FIELD_EMAIL; f++)
        if (same_id(roster_student_field(r, s, f), word))
            return true;
    return (strcspn(email, "@") == strlen(word) &&
            strncasecmp(email, word, strlen(word)) == 0) ||
           (*s->id &&
            same_id(s->id + strspn(s->id, "0"), word + strspn(word, "#0")));
}

static bool has_name(const roster *r, const student *s, const char *name)
{
    (void)r;
    return sender_has_name(s->name, name);
}

static bool has_canvas_number(const roster *r, const student *s,
                              const char *number)
{
    return r->platform == CANVAS &&
           strcmp(roster_student_field(r, s, FIELD_ID), number) == 0;
}

static const student *by_id(const roster *r, const char *id)
{
    const student *s = the_one(r, has_id, id, NULL);
    return s ? s : the_one(r, is_known_as, id, NULL);
}

bool roster_is_anothers_id(const roster *r, const student *s, const char *id)
{
    const student *owner = r ? by_id(r, id) : NULL;
    return owner && owner != s;
}

static const student *by_sender(const roster *r, const sender *from,
                                const student *likely)
{
    const student *s = NULL;
    if (from->platform == CANVAS)
        s = the_one(r, has_canvas_number, from->handle, NULL);
    if (from->platform == GRADESCOPE &&
        !(s = the_one(r, is_known_as, from->email, NULL)))
        s = by_id(r, from->handle);
    /* The title and the username may both have a _ in them. */
    for (const char *bar = from->handle;
         from->platform == BLACKBOARD && !s && (bar = strchr(bar, '_'));)
        s = the_one(r, is_known_as, ++bar, NULL);
    if (!from->platform && strlen(from->name) >= 3)
        s = by_id(r, from->name);
    return s ? s : the_one(r, has_name, from->name, likely);
}

typedef struct owner {
    const student *student;
    bool vouched;
    size_t row; /* counted from 1; 0 until it has one */
} owner;

static owner owner_of(const roster *r, const submission *f)
{
    const student *claimed = by_id(r, submission_id(f));
    const student *sent =
        *f->from.key || !claimed ? by_sender(r, &f->from, claimed) : NULL;
    return (owner){sent ? sent : claimed, sent != NULL, 0};
}

static bool same_sender(const submission *a, const submission *b)
{
    return *a->from.key && strcmp(a->from.key, b->from.key) == 0;
}

/* A folder may be a whole class's, and a student may name a file as Canvas
 * does, so there the IDs must agree too. */
static bool go_together(const submission *a, const submission *b)
{
    bool sure = a->from.platform && a->from.platform != CANVAS;
    return same_sender(a, b) &&
           (sure || (a->fault && b->fault
                         ? a->from.platform != NO_PLATFORM
                         : *submission_id(a) &&
                               same_id(submission_id(a), submission_id(b))));
}

/* A file that only claims a student's ID gives way to one from another sender.
 */
static void settle_claims(const submissions *s, owner *owners)
{
    for (size_t i = 0; i < s->count; i++) {
        const submission *f = &s->files[i];
        for (size_t k = 0; owners[i].student && !owners[i].vouched &&
                           f->from.platform && k < s->count;
             k++)
            if (owners[k].student == owners[i].student &&
                s->files[k].from.platform && !same_sender(f, &s->files[k]) &&
                (owners[k].vouched || k < i))
                owners[i].student = NULL;
    }
}

/* The row of the files that this one belongs with, or 0. A receipt or a picture
 * goes with its sender's work, if that is all in one row. */
static size_t row_of_fellows(const submissions *s, const owner *owners,
                             size_t i)
{
    const submission *f = &s->files[i];
    size_t row = 0;
    for (size_t k = 0; k < s->count; k++) {
        const submission *other = &s->files[k];
        if (!owners[k].row || !same_sender(f, other))
            continue;
        if (go_together(f, other))
            return owners[k].row;
        if (f->fault && !other->fault && row && row != owners[k].row)
            return 0;
        row = f->fault && !other->fault ? owners[k].row : row;
    }
    return row;
}

static int latest_first(const void *a, const void *b)
{
    const submission *x = *(const submission *const *)a,
                     *y = *(const submission *const *)b;
    if (x->from.order != y->from.order)
        return x->from.order < y->from.order ? 1 : -1;
    return x->changed != y->changed ? (x->changed < y->changed ? 1 : -1)
                                    : strcmp(y->path, x->path);
}

const submission *hand_in_work(const hand_in *row)
{
    for (size_t k = 0; k < row->count; k++)
        if (!row->files[k]->fault)
            return row->files[k];
    return NULL;
}

const char *hand_in_id(const hand_in *row)
{
    const submission *f = hand_in_work(row);
    return row->student && *row->student->id ? row->student->id
           : f                               ? submission_id(f)
                                             : "";
}

static bool is_receipt(const submission *f)
{
    const char *stamp = strstr(f->path, "_attempt_");
    return f->from.platform == BLACKBOARD && stamp &&
           strlen(stamp) == strlen("_attempt_2026-09-01-10-00-00.txt");
}

static void check_unmarked_files(hand_in *row, const submission *marked)
{
    for (size_t k = 0; k < row->count; k++) {
        const submission *f = row->files[k];
        bool later = marked && f->from.attempt > marked->from.attempt;
        if (later)
            text_add_once(&row->doubts,
                          "the latest attempt has no work that can be "
                          "marked, so an earlier one was");
        if (!f->fault || is_receipt(f))
            continue;
        if (!marked || later ||
            (f->may_hold_work && f->from.order >= marked->from.order))
            text_add_once(&row->doubts, "%s", f->fault);
        else if (k < 5)
            text_add_once(&row->remarks, "passed over %s", f->path);
    }
    if (!marked && !row->doubts.length)
        text_add_once(&row->doubts,
                      row->count ? "absent: there is a receipt, but no file"
                                 : "absent: nothing was handed in");
}

static void check_identity(hand_in *row, const submission *f, const roster *r)
{
    const char *id = submission_id(f);
    const student *s = row->student;
    if (!*id)
        text_add_once(&row->doubts, "no student ID%s", s ? " in the file" : "");
    else if (r && !s)
        text_add_once(&row->doubts,
                      by_id(r, id) ? "the ID %s is not the sender's"
                                   : "unknown ID: %s is not on the roster",
                      id);
    else if (s && roster_is_anothers_id(r, s, id))
        text_add_once(&row->doubts, "the file has another student's ID, %s",
                      id);
    else if (s && !same_id(s->id, id))
        text_add_once(&row->doubts,
                      "the file has the ID %s, where the roster has %s", id,
                      *s->id ? s->id : "none");
    const char *name = s ? s->name : "";
    if (s && !row->vouched && f->from.platform && *f->from.name && *name &&
        !names_overlap(name, f->from.name))
        text_add_once(&row->doubts,
                      "it was handed in by %s, who is not on the roster",
                      f->from.name);
}

static bool same_lines(const work *a, const work *b)
{
    for (size_t i = 0; a->line_count == b->line_count && i < a->line_count; i++)
        if (strcmp(a->lines[i], b->lines[i]) != 0)
            return false;
    return a->line_count == b->line_count;
}

/* The first of two loose files that are just alike needs no look. */
static void check_repeated_ids(hand_ins *h)
{
    const char **ids = memory_zeroed(h->count, sizeof *ids);
    for (size_t i = 0; i < h->count; i++)
        ids[i] = hand_in_work(&h->rows[i])
                     ? submission_id(hand_in_work(&h->rows[i]))
                     : "";
    for (size_t i = 0; i < h->count; i++) {
        hand_in *row = &h->rows[i];
        for (size_t k = 0, found = 0; *ids[i] && k < h->count && found < 3;
             k++) {
            if (k == i || !same_id(ids[i], ids[k]))
                continue;
            const submission *f = hand_in_work(row),
                             *other = hand_in_work(&h->rows[k]);
            bool harmless =
                row->vouched ||
                (i < k && !*f->from.key && same_lines(&f->work, &other->work));
            text_add_once(harmless ? &row->remarks : &row->doubts,
                          "%s has the same ID%s", other->path,
                          other->changed > f->changed ? ", and is newer" : "");
            found++;
        }
    }
    free((void *)ids);
}

void hand_ins_sort(hand_ins *h, const submissions *s, const roster *r)
{
    owner *owners = memory_zeroed(s->count, sizeof *owners);
    h->count = r ? r->listed : 0;
    h->rows = memory_zeroed(h->count + s->count, sizeof *h->rows);
    for (size_t i = 0; r && i < r->listed; i++)
        h->rows[i].student = &r->students[i];
    for (size_t i = 0; r && i < s->count; i++)
        owners[i] = owner_of(r, &s->files[i]);
    settle_claims(s, owners);
    for (size_t i = 0; r && i < s->count; i++)
        owners[i].row = owners[i].student
                            ? (size_t)(owners[i].student - r->students) + 1
                            : 0;
    size_t made = h->count;
    for (int unreadable = 0; unreadable < 2; unreadable++)
        for (size_t i = 0; i < s->count; i++)
            if (!owners[i].row && (s->files[i].fault != NULL) == unreadable &&
                !(owners[i].row = row_of_fellows(s, owners, i)))
                owners[i].row = ++made;
    size_t *place = memory_zeroed(made + 1, sizeof *place),
           listed = h->count; /* in the order of the files */
    for (size_t i = 0; i < s->count; i++) {
        size_t number = owners[i].row;
        if (!place[number])
            place[number] = number <= listed ? number : ++h->count;
        hand_in *row = &h->rows[place[number] - 1];
        MEMORY_GROW(row->files, row->count);
        row->files[row->count++] = &s->files[i];
        row->vouched |= owners[i].vouched;
    }
    free(place);
    free(owners);
    for (hand_in *row = h->rows; row < h->rows + h->count; row++) {
        if (row->count)
            qsort((void *)row->files, row->count, sizeof(submission *),
                  latest_first);
        check_unmarked_files(row, hand_in_work(row));
        if (hand_in_work(row))
            check_identity(row, hand_in_work(row), r);
    }
    check_repeated_ids(h);
}

void hand_ins_free(hand_ins *h)
{
    for (size_t i = 0; i < h->count; i++) {
        free((void *)h->rows[i].files);
        text_free(&h->rows[i].doubts);
        text_free(&h->rows[i].remarks);
    }
    free(h->rows);
    *h = (hand_ins){0};
}
