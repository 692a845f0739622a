namespace OrderFilters.Commands.Batches.Workers;

/// <summary>What a batch runs in a remote session. It calls only public cmdlets, so the two ends may have different releases.</summary>
internal static class RemoteScripts
{
    /// <summary>Endpoints limit the size of one object, so files travel in pieces.</summary>
    public const int PieceBytes = 1 << 20;

    /// <summary>Loads the module: the installed one, or else from where it lies here, as on a share. Takes that path.</summary>
    public const string Load = """
        if (-not (Get-Module OrderFilters)) {
            Import-Module -Global -ErrorAction Stop -Name $(if (Get-Module OrderFilters -ListAvailable) { 'OrderFilters' } else { $args[0] })
        }
        """;

    /// <summary>Sets one $using: variable. Takes its name and value.</summary>
    public const string Define = "Set-Variable -Scope Global -Name $args[0] -Value $args[1]";

    public const string Forget = $"Remove-Variable -Scope Global -Name {ProcessScript.VariablePrefix}*";

    /// <summary>
    /// Takes a file's pieces as input, and works on it in a temporary folder.
    /// Gives a summary, and then for each file that was written its length and its pieces.
    /// </summary>
    public static string ProcessFile(ProcessScript script) => $$"""
        param($__Path, $__Name, $__Extension, $__Coding)
        $ProgressPreference = 'SilentlyContinue'
        $__Folder = [IO.Directory]::CreateTempSubdirectory('OrderFilters').FullName
        try {
            $__Source = [IO.Path]::Combine([IO.Directory]::CreateDirectory([IO.Path]::Combine($__Folder, 'in')).FullName, $__Name)
            $__Out = [IO.Directory]::CreateDirectory([IO.Path]::Combine($__Folder, 'out'))
            $__Summary = @{}
            $__Target = [IO.Path]::Combine($__Out.FullName, "result$__Extension")
            $__Stream = [IO.File]::Create($__Source)
            try { foreach ($__Piece in $input) { $__Stream.Write($__Piece, 0, $__Piece.Length) } } finally { $__Stream.Dispose() }

            $__Image = Import-FilterImage -LiteralPath $__Source -ErrorAction Stop
            Add-Member -InputObject $__Image -NotePropertyName Path -NotePropertyValue $__Path -Force
            $__Results = @($__Image | & { {{script.Clause}} } | Where-Object { $null -ne $_ })
            $__Summary.Returned = [string[]] @($__Results | ForEach-Object { $_.GetType().Name })
            if ("$($__Summary.Returned)" -eq 'FilterImage') {
                $__Results[0] | Export-FilterImage -Path $__Target @__Coding -ErrorAction Stop -WarningAction SilentlyContinue -WarningVariable __Losses
                $__Summary.Losses = [string[]] @($__Losses | ForEach-Object Message)
                $__Image.Dispose()
            }

            $__Summary
            foreach ($__File in $__Out.GetFiles() | Sort-Object { $_.Name.Length }, Name) {
                $__File.Length
                $__Reader = [IO.BinaryReader]::new($__File.OpenRead())
                try { while (($__Piece = $__Reader.ReadBytes({{PieceBytes}})).Length) { , $__Piece } } finally { $__Reader.Dispose() }
            }
        }
        finally {
            [IO.Directory]::Delete($__Folder, $true)
        }
        """;
}
