<script lang="ts"></script>

<h1>Runs</h1>
