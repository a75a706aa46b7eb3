/** The driver chips: their RAM and their commands, one class for each family. */
@NullMarked
package dev.oledsmith.panel.controller;

import org.jspecify.annotations.NullMarked;
