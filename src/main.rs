// No console on a double-click. The Windows package adds a console twin, `bouncelens.com`, for terminals.
#![cfg_attr(feature = "gui", windows_subsystem = "windows")]

#[cfg(target_os = "linux")]
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    bouncelens::run()
}
