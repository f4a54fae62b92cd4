package org.candlebench.app.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;

/** Writes a file whole or not at all, so that a crash or a full disk leaves the old one as it was. */
public final class AtomicFile {
    private static final int TRIES_ON_WINDOWS = 10;
    private static final long PAUSE_NANOS = 30_000_000;

    private AtomicFile() {}

    interface Move {
        void run() throws IOException;
    }

    /** Produces a file's contents. */
    @FunctionalInterface
    public interface Contents {
        void writeTo(OutputStream out) throws IOException;
    }

    public static void write(Path file, Contents contents) throws IOException {
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw new FileSystemException(file.toString(), null, "it is not an ordinary file");
        }
        Path temporary = target.resolveSibling(".candlebench-" + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
                contents.writeTo(out);
                out.flush();
                channel.force(true);
            }
            patiently(
                    target,
                    () -> Files.move(
                            temporary, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING));
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    /** Windows refuses a move while another program has either file open, as a virus scanner has for a moment. */
    static void patiently(Path target, Move move) throws IOException {
        int tries = target.getFileSystem().getSeparator().equals("\\") ? TRIES_ON_WINDOWS : 1;
        for (int tried = 1; tried < tries; tried++) {
            try {
                move.run();
                return;
            } catch (FileSystemException inUse) {
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
        move.run();
    }

    /** Refuses a target that is one of the user's candle files, under whatever name. */
    public static void requireNotAmong(Path target, Collection<Path> candleFiles) throws IOException {
        for (Path candles : candleFiles) {
            if (Files.exists(target) && Files.exists(candles) && Files.isSameFile(target, candles)) {
                throw new FileSystemException(
                        target.toString(), null, "it is an open candle file, and those are never written to");
            }
        }
    }

    /** The cause of a failure, in words that can end a sentence. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "the file or its folder does not exist";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        return failure instanceof FileSystemException system && system.getReason() != null
                ? system.getReason()
                : String.valueOf(failure.getMessage());
    }
}
