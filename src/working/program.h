/* Marks a script. It is followed (script/follow.h), its steps are compared with
 * the sheet's lines (replay.h), and those that differ are looked into
 * (blame.h).
 */
#ifndef WORKING_PROGRAM_H
#define WORKING_PROGRAM_H

#include "script/syntax.h"
#include "working/marks.h"

bool program_mark(const page_task *task, const script *s, page_marks *marks,
                  failure *why);

#endif
