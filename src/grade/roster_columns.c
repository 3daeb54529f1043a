/* Whose roster it is, and what its columns hold. */
#include <ctype.h>
#include <string.h>

#include "grade/roster_columns.h"
#include "support/names.h"

#define TEXT(names)                                                            \
    {                                                                          \
        names, PURE_NUMBER, false, true                                        \
    }

const column roster_columns[ROSTER_FIELD_COUNT] = {
    [FIELD_STUDENT_NUMBER] = TEXT("student id|student number|student "
                                  "no|student #|student id number|id number|"
                                  "OrgDefinedId|SID|matriculation number"),
    [FIELD_SIS_ID] = TEXT("SIS user id|SIS id"),
    [FIELD_ID] = TEXT("id"),
    [FIELD_LOGIN] = TEXT("username|SIS login id|login id|login|NetID|user id"),
    [FIELD_EMAIL] = TEXT("email|email address"),
    [FIELD_NAME] = TEXT("name|student name|full name|student"),
    [FIELD_FIRST_NAME] = TEXT("first name|given name"),
    [FIELD_LAST_NAME] = TEXT("last name|family name|surname"),
    [FIELD_ROLE] = TEXT("role")};

const char *platform_name(platform p)
{
    static const char *const names[] = {
        "", "Canvas", "Moodle", "Blackboard", "Brightspace", "Gradescope"};
    return names[p];
}

size_t roster_title_length(platform p, const char *heading)
{
    const char *end = NULL, *open = strrchr(heading, '(');
    if (p == CANVAS && open && open > heading &&
        isdigit((unsigned char)open[1]) &&
        strcmp(open + 1 + strspn(open + 1, "0123456789"), ")") == 0)
        end = open - 1;
    else if (p == MOODLE && !strstr(heading, " total ("))
        end = strstr(heading, " (Real)");
    else if (p == BLACKBOARD && !strstr(heading, "Pts: up to") &&
             !(end = strstr(heading, " [Total Pts:")) && !strchr(heading, '['))
        end = strchr(heading, '|');
    else if (p == BRIGHTSPACE)
        end = strstr(heading, " Points Grade");
    return end ? (size_t)(end - heading) : 0;
}

int roster_column_headed(const roster *r, const char *heading)
{
    for (size_t k = 0; k < r->width; k++)
        if (names_match(r->headings[k], heading))
            return (int)k;
    return -1;
}

static bool has(const roster *r, const char *heading)
{
    return roster_column_headed(r, heading) >= 0;
}

static bool has_marks_of(const roster *r, platform p)
{
    for (size_t k = 0; k < r->width; k++)
        if (roster_title_length(p, r->headings[k]))
            return true;
    return false;
}

static platform platform_of(const roster *r)
{
    if (has(r, "SIS User ID") || has(r, "SIS Login ID"))
        return CANVAS;
    if (has(r, "OrgDefinedId") || has(r, "End-of-Line Indicator"))
        return BRIGHTSPACE;
    if (has(r, "Username") &&
        (has(r, "Availability") || has_marks_of(r, BLACKBOARD) ||
         (roster_column_headed(r, "Last Name") == 0 &&
          roster_column_headed(r, "Username") == 2)))
        return BLACKBOARD;
    if (has(r, "Last downloaded from this course") || has_marks_of(r, MOODLE) ||
        (has(r, "Email address") && (has(r, "ID number") || has(r, "Groups"))))
        return MOODLE;
    return has(r, "SID") && has(r, "Email") ? GRADESCOPE : NO_PLATFORM;
}

void roster_find_columns(roster *r)
{
    r->platform = platform_of(r);
    memset(r->column, -1, sizeof r->column);
    for (size_t k = r->width; k-- > 0;) {
        int field =
            heading_of(r->headings[k], roster_columns, ROSTER_FIELD_COUNT)
                .column;
        if (field >= 0 && !roster_title_length(r->platform, r->headings[k]))
            r->column[field] = (int)k;
    }
}

const char *roster_cell(const roster *r, char *const *cells, int k)
{
    const char *cell = k >= 0 ? cells[k] : "";
    return cell + (r->platform == BRIGHTSPACE && *cell == '#');
}

const char *roster_student_field(const roster *r, const student *s,
                                 roster_field f)
{
    return roster_cell(r, s->cells, r->column[f]);
}

static bool is_filled(const roster *r, int k)
{
    for (size_t i = 0; i < r->listed; i++)
        if (*roster_cell(r, r->students[i].cells, k))
            return true;
    return false;
}

bool roster_choose_ids(roster *r, const char *path, const char *heading,
                       failure *why)
{
    text all = {0};
    r->id_column = heading ? roster_column_headed(r, heading) : -1;
    for (roster_field f = 0; !heading && r->id_column < 0 && f <= FIELD_EMAIL;
         f++)
        if (is_filled(r, r->column[f]) &&
            (f != FIELD_ID || r->platform != CANVAS))
            r->id_column = r->column[f];
    if (r->id_column >= 0) {
        text_addf(&r->notes, "%s%s%s%s: the IDs are from its column \"%s\"%s\n",
                  path, r->platform ? " is a " : "", platform_name(r->platform),
                  r->platform ? " roster" : "", r->headings[r->id_column],
                  heading ? "" : "; --id-column chooses another");
        return true;
    }
    for (size_t k = 0; k < r->width && k < 12; k++)
        text_addf(&all, "%s\"%.40s\"", k ? ", " : "", r->headings[k]);
    if (heading)
        failure_set(why, FAILURE_BAD_INPUT,
                    "%s has no column \"%.80s\"; it has %s", path, heading,
                    text_string(&all));
    else
        failure_set(why, FAILURE_BAD_INPUT,
                    "%s has no column of IDs that students would know; name "
                    "one with --id-column. It has %s",
                    path, text_string(&all));
    text_free(&all);
    return false;
}
