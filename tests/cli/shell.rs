//! Living in a shell: completions, help, colour and pipes.

use crate::harness::*;

#[test]
fn each_shell_gets_a_script_that_knows_the_options() {
    let folder = Folder::with(&[]);
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        folder.run(&format!("completions {shell}")).exits(0).prints("check").prints("max-utilisation");
    }
    folder.run("completions cmd").exits(2).complains("powershell");
}

#[test]
fn every_command_that_a_person_types_has_examples() {
    let folder = Folder::with(&[]);
    let help = folder.run("--help").stdout;
    let listed = help.split_once("Commands:\n").unwrap().1.lines().map_while(|line| line.split_whitespace().next());
    let commands: Vec<_> = listed.filter(|command| !["help", "lsp"].contains(command)).collect();
    assert!(commands.contains(&"completions"));
    for command in commands {
        folder.run(&format!("{command} --help")).exits(0).prints("Examples:").prints(&format!("  scantling {command}"));
    }
}

#[test]
fn colour_stays_out_of_formats_for_programs_and_obeys_no_color_in_help() {
    let folder = Folder::of(&tanker_with_keel("9.5 AH32"));
    let forced = |arguments: &str| {
        let mut command = folder.command(arguments);
        command.env("CLICOLOR_FORCE", "1");
        command
    };
    for format in ["json", "sarif", "github", "gitlab", "junit"] {
        Run::of(&mut forced(&format!("check --format {format}"))).exits(1).omits("\u{1b}");
    }
    Run::of(&mut forced("check --format full -o log.txt")).prints("\u{1b}");
    assert!(!folder.read("log.txt").contains('\u{1b}'));
    Run::of(&mut forced("--help")).prints("\u{1b}");
    Run::of(forced("--help").env("NO_COLOR", "1")).omits("\u{1b}");
}

#[test]
fn a_closed_pipe_is_quiet_for_every_kind_of_output() {
    let folder = Folder::of(BOX);
    for command in ["completions bash", "--help", "check --format sarif", "draw a.ship", "explain keel-width"] {
        let (_, writer) = std::io::pipe().unwrap();
        assert_eq!(Run::of(folder.command(command).stdout(writer)).exits(0).stderr, "", "{command}");
    }
}
