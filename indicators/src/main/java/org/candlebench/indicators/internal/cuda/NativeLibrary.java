package org.candlebench.indicators.internal.cuda;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Loads JCuda's native library from a folder of our own. Left alone, JCuda unpacks it under a fixed name in the shared
 * temporary folder and loads whatever it finds there, which may be cut off or planted by another user.
 */
final class NativeLibrary {
    /** The system property that names the folder. */
    static final String FOLDER = "candlebench.natives";

    private static final String VERSION = "12.6.0";
    private static final String TEMPORARY_FOLDER = "java.io.tmpdir";

    private static boolean loaded;
    private static @Nullable String failure;

    private NativeLibrary() {}

    /** A class whose loading has failed cannot be tried again, so the first outcome stands. */
    static synchronized void load() {
        if (!loaded && failure == null) {
            try {
                loadFrom(Path.of(System.getProperty(FOLDER, System.getProperty("user.home") + "/.cache/candlebench"))
                        .toAbsolutePath());
                loaded = true;
            } catch (DeviceFailure refused) {
                failure = refused.getMessage();
            }
        }
        if (failure != null) {
            throw new DeviceFailure(failure, true);
        }
    }

    static String fileName(String system, String processor) {
        if (!(system.equals("Linux") || system.startsWith("Windows"))
                || !(processor.equals("amd64") || processor.equals("x86_64"))) {
            throw new DeviceFailure(
                    "CUDA needs Linux or Windows on x86-64, and this is " + system + " on " + processor, true);
        }
        return system.equals("Linux")
                ? "libJCudaDriver-" + VERSION + "-linux-x86_64.so"
                : "JCudaDriver-" + VERSION + "-windows-x86_64.dll";
    }

    /** Makes sure that a file holds exactly the library, in a folder that no one else can write to. */
    static void unpack(byte[] library, Path file) throws IOException {
        Path folder = Objects.requireNonNull(file.getParent());
        Files.createDirectories(folder);
        if (Files.getFileAttributeView(folder, PosixFileAttributeView.class) != null) {
            // Only the folder's owner may do this, so it also fails on a folder that someone else has set up.
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                || !Arrays.equals(Files.readAllBytes(file), library)) {
            Path temporary = Files.createTempFile(folder, "unpacking-", ".tmp");
            try {
                Files.move(Files.write(temporary, library), file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
            }
        }
    }

    private static void loadFrom(Path base) {
        String name = fileName(System.getProperty("os.name"), System.getProperty("os.arch"));
        ClassLoader loader = NativeLibrary.class.getClassLoader();
        Path folder = base.resolve("jcuda");
        String shared = System.getProperty(TEMPORARY_FOLDER);
        try (InputStream library = loader.getResourceAsStream("lib/" + name)) {
            if (library == null) {
                throw new ClassNotFoundException(name);
            }
            unpack(library.readAllBytes(), folder.resolve(name));
            // JCuda reads this property as its class loads, and has no other way to be given a folder at run time.
            System.setProperty(TEMPORARY_FOLDER, folder.toString());
            NativeLibrary.class
                    .getModule()
                    .addReads(Class.forName("jcuda.driver.JCudaDriver", true, loader)
                            .getModule());
        } catch (ClassNotFoundException missing) {
            throw new DeviceFailure("JCuda " + VERSION + " and its natives are not on the class path", true);
        } catch (IOException unwritable) {
            throw new DeviceFailure(
                    "JCuda's native library could not be put in " + folder + " ("
                            + unwritable.getClass().getSimpleName() + ")",
                    true);
        } catch (LinkageError unlinked) {
            boolean noDriver =
                    String.valueOf(unlinked.getMessage()).matches("(?s).*(libcuda\\.so|dependent libraries).*");
            throw new DeviceFailure(
                    noDriver
                            ? "no NVIDIA driver was found"
                            : "JCuda's native library did not load from " + folder + "; NVIDIA's driver may be too old",
                    true);
        } finally {
            System.setProperty(TEMPORARY_FOLDER, shared);
        }
    }
}
