<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-oledsmith+json">
    <comment>Oledsmith project</comment>
    <sub-class-of type="application/json"/>
    <icon name="oledsmith"/>
    <glob pattern="*.oled.json" weight="60"/>
  </mime-type>
</mime-info>
