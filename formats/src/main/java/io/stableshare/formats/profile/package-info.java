/** Profiles as people have them: a list of what is built, or a table of who uses what. */
package io.stableshare.formats.profile;
