#pragma once

#include <QKeySequence>
#include <QOperatingSystemVersion>

namespace parselens {

/// On macOS Qt's Ctrl is Cmd and its Alt is Option, and the system has its own use for some of those keys.
struct SystemKeys {
    QKeySequence usual;
    QKeySequence onMac;

    QKeySequence here() const {
        return QOperatingSystemVersion::currentType() == QOperatingSystemVersion::MacOS ? onMac : usual;
    }
};

} // namespace parselens
