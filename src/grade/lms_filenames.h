/* Who handed a file in, and when, as far as its path in a download tells. */
#ifndef GRADE_LMS_FILENAMES_H
#define GRADE_LMS_FILENAMES_H

#include "grade/roster.h"

typedef struct sender {
    platform platform;
    char
        key[1024]; /* alike in all of one sender's files; "" for a loose file */
    char name[256];   /* or that of the folder, or of the loose file */
    char handle[256]; /* Canvas's number, Gradescope's SID, Blackboard's
                         TITLE_USERNAME */
    char email[256];
    double attempt; /* its date as YYYYMMDDhhmmss; 0 if that is not known */
    double order;   /* greater for a later file; 0 likewise */
    bool late;
} sender;

/* `path` is within the folder. */
sender sender_of(const char *path);

/* Gradescope names its senders in a file beside their folders. This completes
 * the sender from that file's text. */
extern const char gradescope_metadata[];
void sender_look_up(sender *s, const char *metadata);

/* Whether they have the same letters, whatever their order, case and accents:
 * "Zoë Example" and "examplezoe". */
bool sender_has_name(const char *name, const char *other);
/* Whether a word of three letters or more in the one name is in the other. */
bool names_overlap(const char *name, const char *other);

#endif
