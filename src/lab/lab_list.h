/* The labs that can be chosen: the folders, each with a lab.txt, in a folder.
 */
#ifndef LAB_LAB_LIST_H
#define LAB_LAB_LIST_H

#include "lab/assignment.h"

typedef struct shelf {
    lab **labs; /* in the order of their names */
    size_t count;
} shelf;

/* $EOSLAB_LABS, or the kit's own labs, which are inside the program. */
const char *shelf_usual_folder(void);

/* Call shelf_free whether or not it succeeds. */
bool shelf_open(shelf *s, const char *folder, failure *why);
void shelf_free(shelf *s);

/* Only the labs that the words name, or all if there are none. A word is a
 * lab's number, a unique part of its name, or the path of its folder. */
bool shelf_choose(shelf *s, const char *folder, const char *const *words,
                  size_t count, failure *why);

#endif
