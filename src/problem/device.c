#include "problem/device.h"

#include "support/memory.h"
#include "support/names.h"

enum { TURBINE = DEVICE_COUNT };

static const struct {
    device device;
    const char *names[4]; /* the usual one first; NULL ends them */
    const char *phrase;
} devices[] = {
    [DEVICE_NONE] = {DEVICE_NONE, {"change"}, "A change of state"},
    [DEVICE_VALVE] = {DEVICE_VALVE, {"valve", "throttle"}, "Through a valve"},
    [DEVICE_COMPRESSOR] = {DEVICE_COMPRESSOR,
                           {"compressor", "compress", "pump"},
                           "Through a compressor"},
    [DEVICE_PISTON] = {DEVICE_PISTON,
                       {"piston"},
                       "Under a piston, with no heat"},
    [TURBINE] = {DEVICE_COMPRESSOR, {"turbine"}, "Through a turbine"},
};

bool device_read(const char *typed, device *d, failure *why)
{
    for (size_t k = 0; k < COUNT_OF(devices); k++) {
        if (name_is_one_of(typed, devices[k].names)) {
            *d = devices[k].device;
            return true;
        }
    }
    return failure_set(
        why, FAILURE_BAD_INPUT,
        "there is no device \"%.80s\"; choose valve, compressor, "
        "turbine, piston or change",
        typed);
}

const char *device_name(device d)
{
    return devices[d].names[0];
}

static int row_of(device d, bool expands)
{
    return d == DEVICE_COMPRESSOR && expands ? TURBINE : (int)d;
}

const char *device_noun(device d, bool expands)
{
    return devices[row_of(d, expands)].names[0];
}

const char *device_phrase(device d, bool expands)
{
    return devices[row_of(d, expands)].phrase;
}
