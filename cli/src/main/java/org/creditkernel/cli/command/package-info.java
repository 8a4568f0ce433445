/**
 * One class for each command, named after it: {@code price} is {@code PriceCommand}. A command
 * parses its options, reads its files, calls the library and writes the results.
 */
package org.creditkernel.cli.command;
