from qcheck_kernel import limits

limits.configure_interpreter()
