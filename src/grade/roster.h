/* A class, as a spreadsheet or a course's web site lists it. */
#ifndef GRADE_ROSTER_H
#define GRADE_ROSTER_H

#include "lab/variant.h"
#include "support/failure.h"
#include "support/text.h"

typedef enum platform {
    NO_PLATFORM,
    CANVAS,
    MOODLE,
    BLACKBOARD,
    BRIGHTSPACE,
    GRADESCOPE
} platform;
const char *platform_name(platform p);

/* What a column holds. Those that may serve as the ID come first, the one that
 * students are likeliest to know before the others. */
typedef enum roster_field {
    FIELD_STUDENT_NUMBER,
    FIELD_SIS_ID,
    FIELD_ID, /* in Canvas, a number of its own that students never see */
    FIELD_LOGIN,
    FIELD_EMAIL,
    FIELD_NAME,
    FIELD_FIRST_NAME,
    FIELD_LAST_NAME,
    FIELD_ROLE,
    ROSTER_FIELD_COUNT
} roster_field;

typedef struct student {
    char id[128], name[256];
    char stem[160]; /* the ID, fit for a file's name and unlike any other */
    char **cells;   /* their row, as it was */
    long line;
} student;

typedef struct roster {
    student *students;
    size_t count;  /* of those who have an ID, and come first */
    size_t listed; /* with those who have none */
    platform platform;
    size_t width;
    char **headings, **points; /* Canvas's row of points possible, or NULL */
    int column[ROSTER_FIELD_COUNT], id_column; /* -1 if there is none */
    text notes; /* for the instructor, a line each */
} roster;

/* `id_column` is a heading, or NULL to choose one. Call roster_free whether or
 * not it succeeds. */
bool roster_read(roster *r, const char *path, const char *id_column,
                 failure *why);
void roster_free(roster *r);

/* "" if there is no such column. Brightspace's # is dropped. */
const char *roster_student_field(const roster *r, const student *s,
                                 roster_field f);

/* How long the title is in a heading such as "HW1 (901)"; 0 unless it is that
 * of a column of marks on the platform. */
size_t roster_title_length(platform p, const char *heading);

/* Whether it is a number that a spreadsheet rounded, such as 2.02601E+11. */
bool roster_id_is_rounded(const char *id);

#endif
