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

/// A tip such as "Back (Alt+Left)", with the keys as this system writes them.
inline QString withKeys(const QString& text, const QKeySequence& keys) {
    return keys.isEmpty() ? text : u"%1 (%2)"_qs.arg(text, keys.toString(QKeySequence::NativeText));
}

} // namespace parselens
