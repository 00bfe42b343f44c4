#pragma once

#include <QSettings>
#include <QString>

#include <memory>

namespace parselens {

/// What is remembered between runs. Without a folder nothing is read or written, as for a screenshot.
class Preferences {
public:
    explicit Preferences(QString folder = {});

    static QString usualFolder();

    QVariant value(const char* key, const QVariant& fallback = {}) const;
    void setValue(const char* key, const QVariant& value);
    /// Empty without a folder.
    QString recoveryFolder() const;

private:
    QString folder_;
    std::shared_ptr<QSettings> settings_;
};

} // namespace parselens
