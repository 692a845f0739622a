# Replaces the files of a module that a session may have loaded. Writing over a loaded assembly would crash that session,
# and Windows lets nobody delete one or rename its folder. Renaming the file itself works everywhere.

# Makes a folder hold just the given files, wholly or not at all, and returns whether anything changed.
# Files maps paths inside the folder to their sources. Aside is a folder on the same disk, for files on their way in and out.
function Update-Folder([string] $Folder, [hashtable] $Files, [string] $Aside) {
    $missing = $Files.Clone()
    $outdated = foreach ($old in Get-ChildItem -LiteralPath ([IO.Directory]::CreateDirectory($Folder)) -File -Recurse -Force) {
        $name = [IO.Path]::GetRelativePath($Folder, $old.FullName)
        $source = $Files[$name]
        if ($source -and $source.Length -eq $old.Length -and $source.LastWriteTimeUtc -eq $old.LastWriteTimeUtc) {
            $missing.Remove($name)
        }
        else {
            $old.FullName
        }
    }

    $null = [IO.Directory]::CreateDirectory($Aside)
    try {
        $moves = @($outdated | ForEach-Object { @{ From = $_; To = Join-Path $Aside ([IO.Path]::GetRandomFileName()) } })
        foreach ($name in $missing.Keys) {
            $copy = $missing[$name].CopyTo((Join-Path $Aside ([IO.Path]::GetRandomFileName())))
            $moves += @{ From = $copy.FullName; To = Join-Path $Folder $name }
        }

        Move-AllOrNone $moves
        $moves.Count -gt 0
    }
    finally {
        # What is still loaded stays until a later call.
        Remove-Item -LiteralPath $Aside -Recurse -Force -ErrorAction Ignore
    }
}

function Move-AllOrNone([hashtable[]] $Moves) {
    $done = [Collections.Generic.Stack[hashtable]]::new()
    foreach ($move in $Moves) {
        try {
            $null = [IO.Directory]::CreateDirectory([IO.Path]::GetDirectoryName($move.To))
            [IO.File]::Move($move.From, $move.To)
            $done.Push($move)
        }
        catch {
            $done | ForEach-Object { [IO.File]::Move($_.To, $_.From) }
            throw "$($move.From) cannot be moved, so nothing was changed. Close every PowerShell session that has imported OrderFilters, " +
                "an editor's too, and try again. $($_.Exception.InnerException.Message)"
        }
    }
}
