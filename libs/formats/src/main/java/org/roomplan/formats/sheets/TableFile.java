package org.roomplan.formats.sheets;

/**
 * A file as it was handed in. The content is not copied.
 *
 * @param name what messages call it; it says nothing about the kind of file
 */
@SuppressWarnings("ArrayRecordComponent") // Files are large, and never compared.
public record TableFile(String name, byte[] content) {}
