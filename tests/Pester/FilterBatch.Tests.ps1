BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1

    # Makes a folder with an image of one pixel under each name, whose value is its place in the list, and goes there.
    function Enter-Folder([string[]] $Names) {
        Set-Location -LiteralPath (New-TestFolder)
        $value = 0
        $Names | ForEach-Object { New-Row (++$value) | Export-FilterImage $_ }
    }

    function Get-Tree([string] $Folder) {
        # Not Sort-Object, whose order for a hyphen depends on the system.
        [string[]] $names = @(Get-ChildItem -LiteralPath $Folder -Recurse -File -Force -Name | ForEach-Object { $_.Replace('\', '/') })
        [Array]::Sort($names, [StringComparer]::OrdinalIgnoreCase)
        "$names"
    }

    filter Format-Result {
        (Split-Path -Leaf $_.Source), $_.Status, $_.ErrorId -ne $null -join ':'
    }

    Push-Location
}

AfterAll {
    Pop-Location
}

Describe 'Invoke-FilterBatch' {
    It 'gives each file one result in the order of the listing, and one error after the last' {
        Enter-Folder in/B.png, in/a.png, in/drop.png, in/done.png, in/throw.png, in/twice.png, in/twice.tif, in/0/deep.tif, out/done.png
        Set-Content in/notes.txt 'text'
        Set-Content in/cut.png 'text'
        Copy-Item in/a.png in/unnamed.dat
        $results = [Collections.Generic.List[object]]::new()
        $block = {
            if ($_.Name -eq 'a.png') { [Threading.Thread]::Sleep(150) }
            if ($_.Name -eq 'throw.png') { throw 'on purpose' }
            if ($_.Name -ne 'drop.png') { $_ | Invoke-MedianFilter }
        }

        Assert-Error BatchIncomplete '3 of 11 file(s) failed*cut.png (NotAnImage)*' -Terminating {
            $ErrorActionPreference = 'Stop'
            Invoke-FilterBatch in $block -Recurse -Destination out -Format Png | ForEach-Object { $results.Add($_) }
        }

        "$($results | Format-Result)" | Should -Be ('a.png:Written B.png:Written cut.png:Failed:NotAnImage done.png:Exists drop.png:Dropped notes.txt:Ignored ' +
            'throw.png:Failed:ProcessFailed twice.png:Written twice.tif:Failed:DuplicateTarget unnamed.dat:Written deep.tif:Written')
        Get-Tree out | Should -Be '0/deep.png a.png B.png done.png twice.png unnamed.png'
        Import-FilterImage out/0/deep.png, out/done.png | Format-Samples | Should -Be 8, 9
        $results[0].Target | Should -Be (Join-Path $PWD.ProviderPath out a.png)
        $results[0].SourceBytes, $results[0].TargetBytes | Should -Be (Get-Item in/a.png, out/a.png | ForEach-Object Length)
        $results[0].Seconds | Should -BeGreaterThan 0.1
        $results[6].Message | Should -BeLike '*on purpose'
    }

    It 'gives the block the caller''s variables and location, and takes only one image from it' {
        Enter-Folder in/text.png, in/two.png, in/error.png, in/missing.png, in/shared1.png, in/shared2.png, in/using.png, in/warn.png
        $shared = New-Row 50
        $shape = @{ Width = 1; Height = 1 }
        $settings = @{ Fill = 70 }
        $results = Invoke-FilterBatch in -Destination out -ErrorAction Ignore -WarningAction SilentlyContinue -WarningVariable warnings -Process {
            $image = $_
            switch -Wildcard ($image.Name) {
                text* { 'text' }
                two* { $image, $image }
                error* { Write-Error 'halfway'; $image }
                missing* { Import-FilterImage missing.png }
                shared* { $using:shared }
                using* { New-FilterImage @using:shape -Fill "$($using:settings.Fill)" }
                warn* { Write-Warning 'first'; Write-Warning 'second'; Import-FilterImage in/two.png }
            } # The end
        }

        "$($results | Format-Result)" | Should -Be ('error.png:Failed:ProcessFailed missing.png:Failed:FileNotFound shared1.png:Written shared2.png:Written ' +
            'text.png:Failed:ProcessFailed two.png:Failed:ProcessFailed using.png:Written warn.png:Written')
        Import-FilterImage out/* | Format-Samples | Should -Be 50, 50, 70, 2
        $shared | Format-Samples | Should -Be 50
        $warnings | Should -HaveCount 2
        ($results[-1] | ConvertTo-Csv | ConvertFrom-Csv).Warnings | Should -Be 'first | second'
    }

    It 'reads nothing that is done, and replaces what -Update or -Force asks for' {
        Enter-Folder in/new.png, in/old.png, out/new.png, out/old.png
        (Get-Item in/new.png).LastWriteTime = '2020-01-01'
        (Get-Item in/old.png).LastWriteTime = '2020-01-01'
        (Get-Item out/old.png).LastWriteTime = '2019-01-01'

        (Invoke-FilterBatch in { throw } -Destination out).Status | Should -Be Exists, Exists
        (Invoke-FilterBatch in { $_ } -Destination out -Update -KeepTimestamp).Status | Should -Be Exists, Written
        (Get-Item out/old.png).LastWriteTime | Should -Be ([datetime] '2020-01-01')
        (Invoke-FilterBatch in { throw } -Destination out -Update -KeepTimestamp).Status | Should -Be Exists, Exists
        Invoke-FilterBatch in { process { $_ } } -Destination out -Force -ThrottleLimit 1 | Out-Null
        Import-FilterImage out/* | Format-Samples | Should -Be 1, 2
    }

    It 'never takes its own results for sources: <Tree>' -ForEach @(
        @{ Parameters = @{ Destination = 'in/clean' }; Tree = 'a.png clean/a.png clean/sub/b.png sub/b.png' }
        @{ Parameters = @{ Destination = 'in'; Suffix = '-x' }; Tree = 'a-x.png a.png sub/b-x.png sub/b.png' }
        @{ Parameters = @{ Destination = 'in'; SplitFrames = $true }; Tree = 'a-001.png a.png sub/b-001.png sub/b.png' }
    ) {
        Enter-Folder in/a.png, in/sub/b.png
        (Invoke-FilterBatch in { $_ } -Recurse -ThrottleLimit 1 @Parameters).Status | Should -Be Written, Written
        (Invoke-FilterBatch in { $_ } -Recurse @Parameters).Status | Should -Be Exists, Exists
        Get-Tree in | Should -Be $Tree
    }

    It 'replaces a source with a loss only under -AllowLoss' {
        Enter-Folder in/a.bmp, in/b.png
        $deepen = { $_ | ConvertTo-FilterImage -SampleType UInt16 }
        $before = (Get-FileHash in/a.bmp).Hash
        $results = Invoke-FilterBatch in $deepen -Destination in -Force -Quality 80 -ErrorAction Ignore -WarningAction Ignore
        "$($results | Format-Result)" | Should -Be 'a.bmp:Failed:LossRefused b.png:Written'
        (Get-FileHash in/a.bmp).Hash | Should -Be $before
        Get-Tree in | Should -Be 'a.bmp b.png'

        $result = Invoke-FilterBatch in/a.bmp $deepen -Destination in -Force -AllowLoss -WarningAction Ignore
        $result.Status | Should -Be Written
        $result.Warnings | Should -BeLike '*cannot hold the depth*'
    }

    It 'finishes the frames of a file that was stopped halfway' {
        Enter-Folder out/stack-002.png
        New-FilterImage -Width 1 -Height 1 -FrameCount 3 -Samples 5, 6, 7 | Export-FilterImage in/stack.tif
        (Invoke-FilterBatch in { $_ } -Destination out -Format Png -SplitFrames).Target | Should -BeLike '*stack-001.png'
        Import-FilterImage out/* | Format-Samples | Should -Be 5, 1, 7
    }

    It 'lists <Expected>' -ForEach @(
        @{ Expected = 'a.png b.tif'; Command = { Invoke-FilterBatch in @args } }
        @{ Expected = 'a.png old/d.png'; Command = { Invoke-FilterBatch in -Recurse -Include *.PNG -Exclude sub @args } }
        @{ Expected = 'sub/c[1].png'; Command = { Invoke-FilterBatch in/s* -Recurse @args } }
        @{ Expected = 'c[1].png'; Command = { Invoke-FilterBatch -LiteralPath 'in/sub/c[1].png', 'in/sub' @args } }
        @{ Expected = 'a.png b.tif old/d.png sub/c[1].png'; Command = { Get-ChildItem in -Recurse | Invoke-FilterBatch -RelativeTo in @args } }
    ) {
        $names = 'a.png', 'b.tif', 'sub/c[1].png', 'old/d.png'
        Enter-Folder ($names -replace '^', 'in/')
        $results = & $Command -Process { $_ } -Destination out -ThrottleLimit 1
        Get-Tree out | Should -Be $Expected
        $results | Should -HaveCount $Expected.Split().Count
    }

    It 'writes nothing under -WhatIf, and reports what is missing' {
        Enter-Folder in/a.png
        Invoke-FilterBatch in, nowhere { $_ } -Destination out -WhatIf -ErrorAction Ignore | Format-Result | Should -Be 'nowhere:Failed:FileNotFound'
        Test-Path out | Should -BeFalse
        Assert-BadParameter 'Process uses $using:unknown*' { Invoke-FilterBatch in { $using:unknown } -Destination out }
        Assert-BadParameter 'Include*' { Invoke-FilterBatch in { $_ } -Destination out -Include '[' }
    }

    It 'shows the time left, stops a block that is running, and goes on from there' {
        Enter-Folder in/a.png, in/b.png, in/c.png
        $shell = [powershell]::Create().AddScript({
                Import-Module $args[0]
                Invoke-FilterBatch "$($args[1])/in" { while ($_.Name -eq 'b.png') { [Threading.Thread]::Sleep(10) }; $_ } -Destination "$($args[1])/out" -ThrottleLimit 1
            }).AddArgument($Manifest).AddArgument($PWD.ProviderPath)
        $running = $shell.BeginInvoke()
        while (-not $running.IsCompleted -and -not @($shell.Streams.Progress.ReadAll()).Where{ $_.SecondsRemaining -ge 0 -and $_.StatusDescription -eq '1 of 3 files: b.png' }) {
            Start-Sleep -Milliseconds 20
        }

        $shell.Stop()
        $shell.InvocationStateInfo.State | Should -Be Stopped
        $shell.Dispose()
        Get-Tree out | Should -Be a.png
        (Invoke-FilterBatch in { $_ } -Destination out -ThrottleLimit 1).Status | Should -Be Exists, Written, Written
    }

    It 'does the same in a remote session' -Tag ChildProcess {
        Enter-Folder in/a.png, in/b.bmp, in/drop.png, in/throw.png
        Set-Content in/cut.png 'text'

        # A second PowerShell behind the same protocol as SSH and WinRM, which needs no server.
        $runspace = [runspacefactory]::CreateOutOfProcessRunspace($null)
        try {
            $runspace.Open()
            $session = [Management.Automation.Runspaces.PSSession]::Create($runspace, 'Process', $null)
            $remoteId = Invoke-Command $session { $PID }
            $other = New-Row 300 -SampleType UInt16
            $results = Invoke-FilterBatch in -Destination in -Force -Quality 50 -Session $session -ErrorAction Ignore -WarningAction Ignore -Process {
                if ($_.Name -eq 'throw.png') { throw "$PID $($_.Path)" }
                if ($_.Name -ne 'drop.png') { $using:other | Invoke-MedianFilter }
            }
        }
        finally {
            $runspace.Dispose()
        }

        "$($results | Format-Result)" | Should -Be 'a.png:Written b.bmp:Failed:LossRefused cut.png:Failed:NotAnImage drop.png:Dropped throw.png:Failed:ProcessFailed'
        Import-FilterImage in/a.png, in/b.bmp | Format-Samples | Should -Be 300, '2 2 2'
        $results[2].Message | Should -BeLike 'The file is not*'
        $results[4].Message | Should -Be "The -Process block failed: $remoteId $($results[4].Source)"
    }
}
