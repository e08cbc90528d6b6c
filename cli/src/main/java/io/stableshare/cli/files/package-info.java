/** Where results go, checked before the work starts so that no input is lost. */
package io.stableshare.cli.files;
