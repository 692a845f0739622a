#!/usr/bin/env pwsh
#Requires -Version 7.6

<#
.SYNOPSIS
Builds, checks and installs OrderFilters.

.DESCRIPTION
It needs the .NET 10 SDK. Without pwsh, run it as: dotnet tool exec PowerShell@7.6.10 --yes -- ./build.ps1 Demo

.PARAMETER Task
Build        Builds the module, so that Import-Module ./OrderFilters.psd1 works.
Demo         Builds, filters a bundled photo and says where the result is.
Test         Builds, lints and runs all tests.
Lint         Builds with the analyzers, and checks the layout of the C# and the syntax of the scripts.
Benchmark    Builds and times the filters beside OpenCV. Further arguments go to the benchmark.
Package      Makes a package for a PowerShell repository, which runs on any platform.
Install      Builds and installs the module for the current user.
TestWindows  Runs the tests under Wine, on Debian for x64. Further arguments name test files, without their ending "Tests".
TestArm      The same for Arm64, under qemu.
Fuzz         Fuzzes the parsers with afl++, on Linux. Further arguments name targets. -Minutes (10) is for each, and -ThrottleLimit run at once.

.EXAMPLE
./build.ps1 TestWindows SafeWrite Export*

.EXAMPLE
./build.ps1 Fuzz png tiff -Minutes 30
#>
param(
    [ValidateSet('Build', 'Demo', 'Test', 'Lint', 'Benchmark', 'Package', 'Install', 'TestWindows', 'TestArm', 'Fuzz')]
    [string] $Task = 'Build'
)

. (Join-Path $PSScriptRoot src Build Tasks.ps1)

if ($args -and $Task -notin 'Benchmark', 'TestWindows', 'TestArm', 'Fuzz') {
    throw "$Task takes no further arguments, but got: $args"
}

switch ($Task) {
    Build {
        Build-Module
    }
    Demo {
        Build-Module
        Invoke-Pwsh -File (Join-Path $Root src Build Demo.ps1)
    }
    Test {
        exit ((Test-Everything) ? 0 : 1)
    }
    Lint {
        exit ((Test-Source) ? 0 : 1)
    }
    Benchmark {
        Build-Module
        & (Join-Path $Root tests OrderFilters.Benchmarks Run.ps1) @args
    }
    Package {
        Build-Module
        "The package is $(New-Package)"
    }
    Install {
        Build-Module
        "OrderFilters is installed in $(Install-ForCurrentUser)"
    }
    TestWindows {
        exit ((Test-Emulated Windows @args) ? 0 : 1)
    }
    TestArm {
        exit ((Test-Emulated Arm @args) ? 0 : 1)
    }
    Fuzz {
        exit ((Invoke-Fuzzing @args) ? 0 : 1)
    }
}
