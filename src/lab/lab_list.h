/* The labs that can be chosen: the folders, each with a lab.txt, in a folder.
 */
#ifndef LAB_LAB_LIST_H
#define LAB_LAB_LIST_H

#include "lab/assignment.h"

typedef struct lab_list {
    lab **labs; /* in the order of their names */
    size_t count;
} lab_list;

/* $EOSLAB_LABS, or the kit's own labs, which are inside the program. */
const char *lab_list_usual_folder(void);

/* Call lab_list_free whether or not it succeeds. */
bool lab_list_open(lab_list *s, const char *folder, failure *why);
void lab_list_free(lab_list *s);

/* Only the labs that the words name, or all if there are none. A word is a
 * lab's number, a unique part of its name, or the path of its folder. */
bool lab_list_choose(lab_list *s, const char *folder, const char *const *words,
                     size_t count, failure *why);

#endif
